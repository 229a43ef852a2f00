// `main` takes nothing.
fn main(arguments: Vec<String>) {}
