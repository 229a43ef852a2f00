// An impl for a function pointer does not cover a function item until it is cast.
// The long file name keeps the label too wide to be shown inline, wherever the suite lies.
trait Callback {}
impl Callback for fn(u32) -> bool {}

fn is_even(n: u32) -> bool {
    n % 2 == 0
}

fn register(_callback: impl Callback) {}

fn main() {
    register(is_even);
    //~^ ERROR the trait bound `fn(u32) -> bool {is_even}: Callback` is not satisfied [E0277]
    register(|n: u32| n > 1); //~ ERROR the trait bound `{closure@
}
