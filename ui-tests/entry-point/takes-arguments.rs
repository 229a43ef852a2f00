// `main` takes nothing.
fn main(arguments: Vec<String>) {} //~ ERROR `main` function has wrong type [E0580]
