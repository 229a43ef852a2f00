// The value of an associated type is checked against the trait's bounds.
trait Table {
    type Key: Ord + Copy;
}

impl Table for () {
    type Key = String; //~ ERROR the trait bound `String: Copy` is not satisfied [E0277]
}

fn main() {}
