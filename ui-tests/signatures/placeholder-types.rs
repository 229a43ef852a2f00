// Signatures are not inferred, but the body says what a return type or a constant's type should be.
struct Point {
    x: _,
    //~^ ERROR the placeholder `_` is not allowed within types on item signatures for structs [E0121]
}

const ORIGIN: (_, _) = (0u8, 0u8);
//~^ ERROR the placeholder `_` is not allowed within types on item signatures for constants [E0121]

fn distance(_from: _) {}
//~^ ERROR the placeholder `_` is not allowed within types on item signatures for functions [E0121]

fn name() -> Option<_> {
//~^ ERROR the placeholder `_` is not allowed within types on item signatures for return types [E0121]
    Some("origin")
}

fn doubler() -> _ {
//~^ ERROR the placeholder `_` is not allowed within types on item signatures for return types [E0121]
    |value: u32| value * 2
}

fn main() {}
