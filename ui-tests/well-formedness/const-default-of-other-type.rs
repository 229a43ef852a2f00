// A const parameter that defaults to another must have the same type.
struct Grid<const WIDTH: u8, const HEIGHT: usize = WIDTH>;
//~^ ERROR the constant `WIDTH` is not of type `usize`

fn main() {}
