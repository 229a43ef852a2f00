// An opaque type has the auto traits of its hidden type.

use std::fmt::Display;
use std::rc::Rc;

fn owned() -> impl Display {
    String::from("owned")
}

fn shared() -> impl Display {
    Rc::new(1u8)
}

fn hand_over(_: impl Send) {}

fn main() {
    hand_over(owned());
    hand_over(shared());
    //~^ ERROR `Rc<u8>` cannot be sent between threads safely
}
