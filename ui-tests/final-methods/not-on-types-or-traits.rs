// There are no final classes: structs, enums, traits and modules do not take the keyword.
#![feature(final_associated_functions)]

final struct Token(String); //~ ERROR a struct cannot be `final`

final enum Mode { Read, Write } //~ ERROR an enum cannot be `final`

final trait Closed {} //~ ERROR a trait cannot be `final`

final mod private {} //~ ERROR a module cannot be `final`

fn main() {}
