// In a body, naming a trait that is not dyn compatible is the only error about that type.
trait Shape {
    fn unit() -> Self;
}

struct Square;

impl Shape for Square {
    fn unit() -> Self {
        Square
    }
}

fn main() {
    let shape: Box<dyn Shape> = Box::new(Square);
    //~^ ERROR the trait `Shape` is not dyn compatible [E0038]
    drop(shape);
}
