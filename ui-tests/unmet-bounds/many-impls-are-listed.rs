// Many impls are listed by name, and cut after eight.
trait Sample {}

macro_rules! samples {
    ($($ty:ty)*) => { $(impl Sample for $ty {})* };
}
samples!(u8 u16 u32 u64 i8 i16 i32 i64 f32 f64);

trait Frame {}
impl Frame for [u8; 16] {}
impl Frame for [u8; 2] {}
impl Frame for [u8; 128] {}
impl Frame for [u8; 4] {}
impl Frame for [u8; 1] {}

fn play(_: impl Sample) {}
fn send(_: impl Frame) {}

fn main() {
    play(true); //~ ERROR the trait bound `bool: Sample` is not satisfied [E0277]
    send([0_u8; 3]); //~ ERROR the trait bound `[u8; 3]: Frame` is not satisfied [E0277]
}
