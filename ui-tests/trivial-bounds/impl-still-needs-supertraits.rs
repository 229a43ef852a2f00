// A false bound does not excuse a supertrait that it says nothing about.
#![feature(trivial_bounds)]
#![allow(trivial_bounds)]

trait Zeroed {}
trait Decodable: Zeroed {}

struct Flag(bool);

impl Decodable for Flag where bool: Decodable {}
//~^ ERROR the trait bound `Flag: Zeroed` is not satisfied [E0277]

fn main() {}
