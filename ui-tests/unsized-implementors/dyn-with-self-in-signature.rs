// E0038: the caller would have to know the type behind `Self`.
trait Mergeable {
    fn merge(&mut self, other: &Self);
    fn split(&self) -> Self;
}

fn combine(parts: &[&dyn Mergeable]) {}
//~^ ERROR the trait `Mergeable` is not dyn compatible [E0038]

fn main() {}
