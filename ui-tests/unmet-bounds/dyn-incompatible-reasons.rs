// Every reason why a trait has no vtable is given, with what to do about each.
trait Shape {
    const SIDES: u32;
    fn unit() -> Self;
    fn scaled(&self, by: f64) -> Self;
    fn overlaps(&self, other: &Self) -> bool;
    fn draw<C>(&self, canvas: C);
    fn corners(&self) -> impl Iterator<Item = u8>;
    async fn load(&self);
}

fn render(_shape: &dyn Shape) {} //~ ERROR the trait `Shape` is not dyn compatible [E0038]

trait Node: Clone {
    fn parent(&self) -> Box<dyn Node>; //~ ERROR the trait `Node` is not dyn compatible [E0038]
}

fn main() {}
