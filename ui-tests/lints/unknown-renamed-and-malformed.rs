// A name that is no lint is a warning, and a list that is no list of names an error.
#![allow(non_snake_cas)] //~ WARN unknown lint: `non_snake_cas` [unknown_lints]
#![allow(bare_trait_object)]
//~^ WARN lint `bare_trait_object` has been renamed to `bare_trait_objects` [renamed_and_removed_lints]
#![allow(private_in_public)]
//~^ WARN lint `private_in_public` has been removed: replaced with another group of lints, see RFC <https://rust-lang.github.io/rfcs/2145-type-privacy.html> for more information [renamed_and_removed_lints]
#![allow(clippy::all)]
#![allow("while_true")] //~ ERROR malformed lint attribute input [E0452]

fn main() {}
