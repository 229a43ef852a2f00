// E0185, E0186 and E0053.
trait Session {
    fn open() -> bool;
    fn id(&self) -> u32;
    fn close(self);
}

impl Session for String {
    fn open(&self) -> bool { true }
    //~^ ERROR method `open` has a `&self` declaration in the impl, but not in the trait [E0185]
    fn id() -> u32 { 0 }
    //~^ ERROR method `id` has a `&self` declaration in the trait, but not in the impl [E0186]
    fn close(&mut self) {} //~ ERROR method `close` has an incompatible type for trait [E0053]
}

fn main() {}
