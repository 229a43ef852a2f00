// A matcher may not have to choose between two fragments at one token.
macro_rules! last_word {
    ($($before:ident)* $last:ident) => {};
}

last_word!(over and out);
//~^ ERROR local ambiguity when calling macro `last_word`: multiple parsing options: built-in NTs ident ('before') or ident ('last').

fn main() {}
