// Only `Sized` can be relaxed, and only once.
fn measure<T: ?Sized + ?Sized>(_: &T) {} //~ ERROR duplicate relaxed `Sized` bounds [E0203]

fn duplicate<T: ?Clone>(_: &T) {} //~ ERROR bound modifier `?` can only be applied to `Sized`

fn main() {}
