// Only `Sized` can be relaxed, and only once.
fn measure<T: ?Sized + ?Sized>(_: &T) {}

fn duplicate<T: ?Clone>(_: &T) {}

fn main() {}
