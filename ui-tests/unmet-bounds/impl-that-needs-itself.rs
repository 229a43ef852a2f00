// An impl that needs the trait of a larger type never bottoms out, and the long type is cut short.
trait Flatten {}

struct Nested<T>(T);

impl<T> Flatten for T where Nested<T>: Flatten {}
//~^ ERROR overflow evaluating the requirement `Nested<Nested<Nested<Nested<Nested<Nested<Nested<...>>>>>>>: Flatten` [E0275]

fn main() {}
