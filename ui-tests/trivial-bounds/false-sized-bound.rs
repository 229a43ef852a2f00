// `Sized` is no exception.
struct Line(str) where str: Sized;

fn main() {}
