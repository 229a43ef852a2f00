// E0131.
fn main<T>() {} //~ ERROR `main` function is not allowed to have generic parameters [E0131]
