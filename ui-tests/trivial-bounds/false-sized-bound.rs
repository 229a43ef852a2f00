// `Sized` is no exception.
struct Line(str) where str: Sized;
//~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]

fn main() {}
