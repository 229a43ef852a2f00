// An integer literal takes the type of the only impl that fits, and falls back to `i32` among several.
trait Port {}
impl Port for u16 {}

trait Size {}
impl Size for u8 {}
impl Size for u64 {}

fn listen<P: Port>(port: P) -> P {
    port
}
fn reserve(_: impl Size) {}

fn main() {
    let _: u16 = listen(8080);
    reserve(64); //~ ERROR the trait bound `i32: Size` is not satisfied [E0277]
}
