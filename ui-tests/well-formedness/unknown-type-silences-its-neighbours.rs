// A type with an unresolved part is not checked for its other parts' bounds.
fn report(_outcome: Result<str, Failure>) {} //~ ERROR cannot find type `Failure`

fn main() {}
