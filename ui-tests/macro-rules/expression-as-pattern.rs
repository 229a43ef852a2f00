// A captured expression stays an expression, even where it would read as a pattern.
macro_rules! declare {
    ($name:expr) => { let $name = 0; };
}

fn main() {
    let total = 1;
    declare!(total); //~ ERROR arbitrary expressions aren't allowed in patterns
}
