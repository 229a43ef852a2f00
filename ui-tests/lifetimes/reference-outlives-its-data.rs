// A reference may not live longer than the lifetimes in what it points at.

trait Nest<'outer, 'inner> {
    type Link;
}

impl<'outer, 'inner> Nest<'outer, 'inner> for String {
    type Link = &'outer &'inner str;
    //~^ ERROR in type `&'outer &'inner str`, reference has a longer lifetime than the
}

fn main() {}
