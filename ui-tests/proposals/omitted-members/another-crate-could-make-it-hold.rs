// "Never" is coherence's: no crate upstream or downstream could make the bounds hold.
//@ proposal: omit_unsatisfiable_members
#![feature(omit_unsatisfiable_members)]

trait Duplicate {
    fn duplicate(&self) -> Self where Self: Copy;
}
impl Duplicate for String {} //~ ERROR missing: `duplicate`

trait Pool<T> {
    fn fill(&self, value: T) where T: Copy;
}
struct Arena;
impl<T> Pool<T> for Arena {} //~ ERROR missing: `fill`

trait Convert<U> {}
trait Export {
    fn export<U>(&self) -> U where Self: Convert<U>;
}
impl Export for Arena {} //~ ERROR missing: `export`

fn main() {}
