// `panic!` gives only an expression.
type Unfinished = panic!("later"); //~ ERROR non-type macro in type position: panic

fn main() {}
