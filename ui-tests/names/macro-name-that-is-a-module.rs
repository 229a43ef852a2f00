// What a name means in scope is a better hint than a macro of that name elsewhere.
mod private {
    macro_rules! io {
        () => {};
    }
}

use std::io;

fn main() {
    io!(); //~ ERROR cannot find macro `io` in this scope
}
