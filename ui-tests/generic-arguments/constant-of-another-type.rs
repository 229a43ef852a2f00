// A constant that is named as an argument must have the parameter's type.
struct Grid<const WRAPS: bool>;

const WIDTH: usize = 80;

fn draw(_: Grid<WIDTH>) {} //~ ERROR mismatched types [E0308]

fn main() {}
