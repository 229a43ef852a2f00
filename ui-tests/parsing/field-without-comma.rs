// A struct literal that lacks a comma is still checked for its fields.
struct Size {
    width: u32,
    height: u32,
}

fn main() {
    let _ = Size { width: 3 height: 4 };
    //~^ ERROR expected one of `,`, `.`, `?`, `}`, or an operator, found `height`
    //~| ERROR missing field `height` in initializer of `Size` [E0063]
}
