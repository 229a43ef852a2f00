// An impl must meet the bounds between its trait's lifetimes.

trait Reborrow<'short, 'long: 'short> {}

impl<'a, 'b> Reborrow<'a, 'b> for String {}
//~^ ERROR lifetime bound not satisfied

fn main() {}
