// E0053 and E0326 point at the type that differs.
trait Codec {
    const VERSION: u8;
    fn encode(&self, text: &str) -> Vec<u8>;
    fn reset(&self) -> bool;
    fn raw(&self);
}

impl Codec for () {
    const VERSION: u32 = 1;
    //~^ ERROR implemented const `VERSION` has an incompatible type for trait [E0326]
    fn encode(&self, text: String) -> Vec<u8> { text.into_bytes() }
    //~^ ERROR method `encode` has an incompatible type for trait [E0053]
    fn reset(&self) {} //~ ERROR method `reset` has an incompatible type for trait [E0053]
    unsafe fn raw(&self) {} //~ ERROR method `raw` has an incompatible type for trait [E0053]
}

fn main() {}
