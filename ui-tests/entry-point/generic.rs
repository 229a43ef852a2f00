// E0131.
fn main<T>() {}
