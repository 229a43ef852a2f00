// E0185, E0186 and E0053.
trait Session {
    fn open() -> bool;
    fn id(&self) -> u32;
    fn close(self);
}

impl Session for String {
    fn open(&self) -> bool { true }
    fn id() -> u32 { 0 }
    fn close(&mut self) {}
}

fn main() {}
