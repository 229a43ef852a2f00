// One declared bound decides an unknown argument ahead of a blanket impl; two leave it open.
trait Convert<T> {}
impl<T> Convert<String> for T {}

trait Column {
    type Narrow: Convert<u8>;
    type Wide: Convert<u8> + Convert<u16>;
}

fn convert<T: Convert<U>, U>() {}

fn narrow<C: Column>() {
    convert::<C::Narrow, _>();
}

fn wide<C: Column>() {
    convert::<C::Wide, _>(); //~ ERROR type annotations needed [E0283]
}

fn main() {}
