// An associated type whose where-clause names that same type is checked without going round in circles.
//@ check-pass
trait Storage {
    type Slot
    where
        <Self as Storage>::Slot: Sized;
}

fn main() {}
