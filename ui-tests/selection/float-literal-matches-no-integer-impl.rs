// A float variable never unifies with an integer impl.

trait Quantity {}

impl Quantity for u32 {}
impl Quantity for i64 {}

fn order(_: impl Quantity) {}

fn main() {
    order(2.5);
    //~^ ERROR the trait bound `{float}: Quantity` is not satisfied
}
