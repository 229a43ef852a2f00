// Only a trait impl can delete, and not a final method.
//@ proposal: omit_unsatisfiable_members
#![feature(omit_unsatisfiable_members, final_associated_functions)]

trait Buffer {
    fn clear(&self) = delete; //~ ERROR only members of trait impls can be deleted
    final fn boxed(self) where Self: Sized {}
}

impl Buffer for str {
    fn clear(&self) {}
    fn boxed(self) where Self: Sized = delete; //~ ERROR cannot override `boxed`
}

struct Socket;
impl Socket {
    fn close(self) = delete; //~ ERROR only members of trait impls can be deleted
}

fn helper() = !; //~ ERROR only members of trait impls can be deleted

fn main() {}
