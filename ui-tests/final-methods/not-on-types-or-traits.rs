// There are no final classes: structs, enums, traits and modules do not take the keyword.
#![feature(final_associated_functions)]

final struct Token(String);

final enum Mode { Read, Write }

final trait Closed {}

final mod private {}

fn main() {}
