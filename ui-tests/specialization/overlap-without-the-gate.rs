// Without the gate a narrower impl is only a conflict.
trait Summary {}

impl<T> Summary for T {}
impl Summary for String {}
//~^ ERROR conflicting implementations of trait `Summary` for type `String` [E0119]

fn main() {}
