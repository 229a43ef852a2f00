// Advice on a trait written as a type needs the trait's signatures, which need that advice in turn.
trait Shape {
    //~^ ERROR cycle detected when checking if trait `Shape` is dyn-compatible
    fn overlaps(&self, other: &Shape) -> bool;
}

fn draw(_shape: &Shape) {}

fn main() {}
