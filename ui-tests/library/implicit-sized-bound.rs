// A type parameter of the library is `Sized` unless it says otherwise.
fn names() -> Vec<str> {
//~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]
    todo!()
}

fn main() {}
