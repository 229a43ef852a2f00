// An impl in a function is not local to it.
//@ check-pass
trait Describe {}

struct Order;

fn main() {
    struct Receipt;

    impl Describe for Receipt {}
    impl Describe for Order {}
    //~^ WARN non-local `impl` definition, `impl` blocks should be written at the same level as their item [non_local_definitions]
}
