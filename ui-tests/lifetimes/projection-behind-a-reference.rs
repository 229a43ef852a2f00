// A reference to an associated type needs that type to outlive it.
trait Peek<'a> {
    type Preview;
}
struct Buffered<I>(I);
impl<'a, I: Iterator> Peek<'a> for Buffered<I> {
    type Preview = &'a I::Item;
    //~^ ERROR the associated type `<I as Iterator>::Item` may not live long enough [E0309]
}

fn main() {}
