// A where-clause for one lifetime does not prove a bound for every lifetime.
trait Decode<'bytes> {}

fn load<T: for<'bytes> Decode<'bytes>>(_: &T) {}

fn reload<'file, T: Decode<'file>>(value: &T) {
    load(value); //~ ERROR the trait bound `for<'bytes> T: Decode<'bytes>` is not satisfied [E0277]
}

fn main() {}
