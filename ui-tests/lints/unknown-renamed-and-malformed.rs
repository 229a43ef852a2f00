// A name that is no lint is a warning, and a list that is no list of names an error.
#![allow(non_snake_cas)]
#![allow(bare_trait_object)]
#![allow(private_in_public)]
#![allow(clippy::all)]
#![allow("while_true")]

fn main() {}
