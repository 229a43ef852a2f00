// Impls may differ in a const argument alone.

struct Vector<const N: usize>;

trait Cross {}

impl Cross for Vector<3> {}
impl Cross for Vector<7> {}

fn cross<V: Cross>(_: V) {}

fn main() {
    cross(Vector::<{ 1 + 2 }>);
    cross(Vector::<4>);
    //~^ ERROR the trait bound `Vector<4>: Cross` is not satisfied
}
