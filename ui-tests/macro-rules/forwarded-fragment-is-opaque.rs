// An expression that a macro passes on can no longer be matched token by token.
macro_rules! level_name {
    (0) => { "off" };
}

macro_rules! describe {
    ($level:expr) => { level_name!($level) }; //~ ERROR no rules expected `expr` metavariable
}

fn main() {
    describe!(0);
}
