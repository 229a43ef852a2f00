// Traits that are written out come before those that aliases bring.
#![feature(trait_alias)]

trait Read {}
trait Seek {}

trait Input = Read + Send;

type File = dyn Input + Seek;
//~^ ERROR only auto traits can be used as additional traits in a trait object [E0225]

fn main() {}
