// A variant with empty braces or parentheses is no unit variant, so a discriminant beside it needs a `repr`.
enum Signal {
//~^ ERROR `#[repr(inttype)]` must be specified for enums with explicit discriminants and non-unit variants [E0732]
    Idle {},
    Halt = 9,
}

fn main() {}
