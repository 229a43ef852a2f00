// The supertrait's item stays reachable by its path, and the plain call means the subtrait's.
#![feature(supertrait_item_shadowing)]

trait Named {
    fn name(&self) -> u32 {
        0
    }
}

trait Titled: Named {
    fn name(&self) -> String {
        String::new()
    }
}

struct Duke;

impl Named for Duke {}
impl Titled for Duke {}

fn main() {
    let _: u32 = Named::name(&Duke);
    let _: u32 = <Duke as Named>::name(&Duke);
    let _: u32 = Duke.name(); //~ ERROR mismatched types [E0308]
}
