// Without the gate a narrower impl is only a conflict.
trait Summary {}

impl<T> Summary for T {}
impl Summary for String {}

fn main() {}
