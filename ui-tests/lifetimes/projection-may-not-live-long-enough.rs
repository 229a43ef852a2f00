// A projection outlives a lifetime only by a bound, or because all its arguments do.

trait Peek<'a> {
    type Peeked;
}

impl<'a, I: Iterator> Peek<'a> for Vec<I> {
    type Peeked = &'a I::Item;
    //~^ ERROR the associated type `<I as Iterator>::Item` may not live long enough
}

impl<'a, I: Iterator + 'a> Peek<'a> for Option<I> {
    type Peeked = &'a I::Item;
}

fn main() {}
