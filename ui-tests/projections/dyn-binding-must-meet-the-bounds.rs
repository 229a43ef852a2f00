// A `dyn` type implements its trait only if its associated types meet their bounds.
trait Cache {
    type Entry: Clone;
}
struct Handle;

fn warm<C: Cache + ?Sized>() {}

fn main() {
    warm::<dyn Cache<Entry = String>>();
    warm::<dyn Cache<Entry = Handle>>();
    //~^ ERROR the trait bound `Handle: Clone` is not satisfied [E0277]
}
