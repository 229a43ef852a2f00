// An impl may not define a final method, even beside the trait.
#![feature(final_associated_functions)]

trait Account {
    fn balance(&self) -> i64;

    final fn is_overdrawn(&self) -> bool {
        self.balance() < 0
    }
}

struct Savings(i64);

impl Account for Savings {
    fn balance(&self) -> i64 {
        self.0
    }

    fn is_overdrawn(&self) -> bool {
    //~^ ERROR cannot override `is_overdrawn` because it already has a `final` definition in the trait
        false
    }
}

fn main() {}
