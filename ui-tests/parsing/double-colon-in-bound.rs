// Two colons where one was meant.
fn show<T>(_: T) where T:: std::fmt::Display {} //~ ERROR expected `:` followed by trait or lifetime

fn main() {}
