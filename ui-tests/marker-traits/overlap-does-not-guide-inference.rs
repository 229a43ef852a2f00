// Where the impls differ in an argument that is still unknown, none is picked.
#![feature(marker_trait_attr)]

#[marker]
trait Widens<To> {}

impl Widens<u16> for u8 {}
impl Widens<u32> for u8 {}

fn widen<To>(_: impl Widens<To>) {}

fn main() {
    widen::<u16>(1u8);
    widen(1u8); //~ ERROR type annotations needed [E0283]
}
