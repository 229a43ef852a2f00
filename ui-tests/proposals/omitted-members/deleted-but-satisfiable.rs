// Only the trait's clauses count, and they must be impossible.
//@ proposal: omit_unsatisfiable_members
#![feature(omit_unsatisfiable_members)]

trait Buffer {
    fn clear(&mut self);
    fn duplicate(&self) -> Self where Self: Copy;
}

impl Buffer for String {
    fn clear(&mut self) = delete; //~ ERROR cannot delete `clear`: its bounds may be satisfied
    fn duplicate(&self) -> Self where Self: Copy = !; //~ ERROR cannot delete `duplicate`
}

fn main() {}
