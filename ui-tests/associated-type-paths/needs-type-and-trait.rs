// On a concrete type or a bare trait, the other half of the qualified path is not guessed.
trait Shape {
    type Measure;
}

struct Circle;

impl Shape for Circle {
    type Measure = f64;
}

fn area(_: Circle::Measure) {} //~ ERROR ambiguous associated type [E0223]
fn length(_: Shape::Measure) {} //~ ERROR ambiguous associated type [E0223]
fn colour(_: Circle::Colour) {} //~ ERROR ambiguous associated type [E0223]

fn main() {}
