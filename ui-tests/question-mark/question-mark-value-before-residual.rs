// The value of a `?` is coerced before its residual is checked.
fn count(text: Result<u8, String>) -> Option<u8> {
    text?
    //~^ ERROR `?` operator has incompatible types [E0308]
    //~| ERROR the `?` operator can only be used on `Option`s, not `Result`s, in a function that returns `Option` [E0277]
}

fn main() {}
