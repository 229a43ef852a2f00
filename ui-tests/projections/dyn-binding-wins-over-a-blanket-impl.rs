// What a `dyn` type says of an associated type is believed ahead of an impl.
//@ check-pass
trait Measure {
    type Unit;
}
impl<T: ?Sized> Measure for T {
    type Unit = f32;
}

fn read(value: <dyn Measure<Unit = u16> as Measure>::Unit) -> u16 {
    value
}

fn main() {
    println!("{}", read(3));
}
