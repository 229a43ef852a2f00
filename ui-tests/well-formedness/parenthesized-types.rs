// An error about a type in parentheses points at the type within them.
trait Storage {
    type Key: Copy;
}

impl Storage for u8 {
    type Key = (String); //~ ERROR the trait bound `String: Copy` is not satisfied [E0277]
}

const BANNER: (str) = loop {};
//~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]

fn main() {}
