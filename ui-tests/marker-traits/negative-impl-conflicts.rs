// A type cannot both have and lack a marker.
#![feature(marker_trait_attr, negative_impls)]

#[marker]
trait Loggable {}

struct Password(String);

impl<T> Loggable for T {}
impl !Loggable for Password {}
//~^ ERROR found both positive and negative implementation of trait `Loggable` for type `Password`: [E0751]

fn main() {}
