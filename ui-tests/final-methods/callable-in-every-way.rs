// A final method is called like any other: by dot, by path, through a bound, and as a value.
//@ check-pass
#![feature(final_associated_functions)]

trait Shape {
    fn area(&self) -> f64;

    final fn describe(&self) -> String {
        format!("{:.1} square units", self.area())
    }

    final fn dimensions() -> u8 {
        2
    }
}

struct Square(f64);

impl Shape for Square {
    fn area(&self) -> f64 {
        self.0 * self.0
    }
}

fn report<S: Shape>(shape: &S) -> (String, u8) {
    (shape.describe(), S::dimensions())
}

fn main() {
    let tiles = [Square(1.0), Square(2.5)];
    println!("{}", tiles[0].describe());
    println!("{}", Shape::describe(&tiles[0]));
    println!("{}", <Square as Shape>::dimensions());
    let all: Vec<String> = tiles.iter().map(Square::describe).collect();
    println!("{all:?} {:?}", report(&tiles[1]));
}
