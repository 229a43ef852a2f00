// The type behind an `impl Trait` must meet its lifetime bound.
fn keep<'a, T>(value: T, tag: &'a str) -> impl Sized + 'a {
    (value, tag) //~ ERROR the parameter type `T` may not live long enough [E0309]
}

fn main() {}
