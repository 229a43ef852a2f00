// With `Sized` on the trait itself, there is no unsized implementor at all.
trait Value: Sized {}

impl Value for str {}
//~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]

fn main() {}
