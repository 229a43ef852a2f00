// Without the gate, a name that a trait shares with its supertrait is ambiguous.
trait Shape {
    const SIDES: u8 = 0;
    fn describe(&self) {}
}

trait Polygon: Shape {
    const SIDES: u8 = 3;
    fn describe(&self) {}
}

struct Triangle;

impl Shape for Triangle {}
impl Polygon for Triangle {}

fn show(polygon: &dyn Fn(), shape: impl Polygon) {
    shape.describe(); //~ ERROR multiple applicable items in scope [E0034]
}

fn main() {
    Triangle.describe(); //~ ERROR multiple applicable items in scope [E0034]
    println!("{}", Triangle::SIDES); //~ ERROR multiple applicable items in scope [E0034]
}
