// Each impl must meet the supertraits for itself.
#![feature(marker_trait_attr)]

#[marker]
trait Pod: Copy {}

impl<T: Copy> Pod for T {}
impl<T: Clone> Pod for T {} //~ ERROR the trait bound `T: Copy` is not satisfied [E0277]

fn main() {}
