// A closure cannot return a bare `dyn` any more than a function can.
use std::fmt::Display;

fn main() {
    let _status = || -> dyn Display { 200 };
    //~^ ERROR return type cannot be a trait object without pointer indirection [E0746]
}
