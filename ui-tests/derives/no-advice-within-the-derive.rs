// A bound is not suggested at the edge of a derive's name, where it could not be written.
struct Tagged<T>(T);

#[derive(PartialEq)]
struct Reading<T> where T: Copy {
    value: Tagged<T>, //~ ERROR binary operation `==` cannot be applied to type `Tagged<T>`
}

fn main() {}
