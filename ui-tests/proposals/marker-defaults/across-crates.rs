// In another crate too, the defaults hold and impls stay empty.
//@ proposal: marker_trait_defaults
//@ aux-build: cheap.rs
extern crate cheap;

use cheap::Cheap;

#[derive(Clone, Copy)]
struct Token;
impl Cheap for Token {}

struct Ticket;
impl Cheap for Ticket { //~ ERROR E0715
    fn cost(&self) -> u32 { 5 }
}

fn double(value: impl Cheap) -> u32 {
    value.cost() * 2
}

fn main() {}
