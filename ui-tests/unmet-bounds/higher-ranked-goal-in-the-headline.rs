// The goal first asked stays in the headline when it binds a lifetime, so long as its own type does not use it.
trait Sink<Item> {}
trait Flush<Item> {}

impl<Item, S: Flush<Item>> Sink<Item> for &mut S {}

fn drain<S: for<'line> Sink<&'line str>>(_sink: S) {}

fn main() {
    drain(&mut 0u8); //~ ERROR `for<'line> &mut u8: Sink<&'line str>` is not satisfied
}
