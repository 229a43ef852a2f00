// A type cannot both have and lack a marker.
#![feature(marker_trait_attr, negative_impls)]

#[marker]
trait Loggable {}

struct Password(String);

impl<T> Loggable for T {}
impl !Loggable for Password {}

fn main() {}
