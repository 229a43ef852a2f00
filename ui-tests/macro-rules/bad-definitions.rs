// The faults of a definition are reported whether or not the macro is called.
macro_rules! untyped {
    ($name) => {}; //~ ERROR missing fragment specifier
}

macro_rules! misspelt {
    ($name:identifier) => {}; //~ ERROR invalid fragment specifier `identifier`
}

macro_rules! bound_twice {
    ($side:expr, $side:expr) => {}; //~ ERROR duplicate matcher binding
}

macro_rules! endless {
    ($($($word:ident)*)*) => {}; //~ ERROR repetition matches empty token tree
}

fn main() {}
