// One type cannot be an iterator of two items, but only a known type shows it.
trait Text {}
impl<T: Iterator<Item = char>> Text for T {}
impl Text for std::vec::IntoIter<u8> {}
//~^ ERROR conflicting implementations of trait `Text` for type `std::vec::IntoIter<u8>` [E0119]

trait Sink {}
impl<T: Iterator<Item = char>> Sink for T {}
impl<T: Iterator<Item = u8>> Sink for T {}
//~^ ERROR conflicting implementations of trait `Sink` [E0119]

fn main() {}
