// E0053 and E0326 point at the type that differs.
trait Codec {
    const VERSION: u8;
    fn encode(&self, text: &str) -> Vec<u8>;
    fn reset(&self) -> bool;
    fn raw(&self);
}

impl Codec for () {
    const VERSION: u32 = 1;
    fn encode(&self, text: String) -> Vec<u8> { text.into_bytes() }
    fn reset(&self) {}
    unsafe fn raw(&self) {}
}

fn main() {}
