// With `Sized` on the trait itself, there is no unsized implementor at all.
trait Value: Sized {}

impl Value for str {}

fn main() {}
