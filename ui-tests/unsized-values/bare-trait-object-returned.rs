// A function cannot return a bare `dyn`, whether it is written out or behind an alias.
use std::fmt::Display;

fn status(is_up: bool) -> dyn Display {
//~^ ERROR return type cannot be a trait object without pointer indirection [E0746]
    if is_up {
        return "up";
    }
    503
}

type Printable = dyn Display;

fn version() -> Printable {
//~^ ERROR the size for values of type `(dyn std::fmt::Display + 'static)` cannot be known at compilation time [E0277]
    loop {}
}

fn main() {}
