// The two lints are unknown without the gate.
//@ check-pass
#![warn(shadowing_supertrait_items)]
//~^ WARN unknown lint: `shadowing_supertrait_items` [unknown_lints]
#![warn(resolving_to_items_shadowing_supertrait_items)]
//~^ WARN unknown lint: `resolving_to_items_shadowing_supertrait_items` [unknown_lints]

fn main() {}
