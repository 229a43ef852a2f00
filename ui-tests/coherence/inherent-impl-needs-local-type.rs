// Inherent impls are for a crate's own nominal types.
impl String {}
impl u32 {}
impl<T> T {}
impl dyn Send {}

struct Point;

impl &Point {}

fn main() {}
