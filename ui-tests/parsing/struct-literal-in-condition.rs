// A struct literal in a condition needs parentheses.
#[derive(PartialEq)]
struct Point {
    x: i32,
    y: i32,
}

fn is_origin(point: Point) {
    if point == Point { x: 0, y: 0 } {} //~ ERROR struct literals are not allowed here
}

fn main() {}
