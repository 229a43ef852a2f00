// An impl in a function is not local to it.
//@ check-pass
trait Describe {}

struct Order;

fn main() {
    struct Receipt;

    impl Describe for Receipt {}
    impl Describe for Order {}
}
