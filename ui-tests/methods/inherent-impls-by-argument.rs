//@ check-pass
// Among many impls of one type that share a method's name, the receiver's arguments pick one.
struct Register<T>(T);

macro_rules! widths {
    ($($int:ty)*) => { $(impl Register<$int> { fn read(&self) -> $int { self.0 } })* };
}

widths!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64);

fn main() {
    let _: u16 = Register(1u16).read();
    let _: f64 = Box::new(Register(1f64)).read();
}
