// Where the return type has a `_`, the body infers the parameters' too, and only the return type is reported.
fn tagged(value: _) -> (i32, _) {
//~^ ERROR the placeholder `_` is not allowed within types on item signatures for return types [E0121]
    let number: u8 = value;
    (1, number)
}

fn main() {}
