// A trait object upcasts to its supertraits, so a `Deref` impl that does the same is passed over.
//@ check-pass
#![warn(deref_into_dyn_supertrait)]

trait Named {}
trait Aged {}
trait Person: Named + Aged {}

impl std::ops::Deref for dyn Person {
//~^ WARN this `Deref` implementation is covered by an implicit supertrait coercion [deref_into_dyn_supertrait]
    type Target = dyn Named;

    fn deref(&self) -> &Self::Target {
        self
    }
}

fn main() {}
