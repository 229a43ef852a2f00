// A name that one impl defines twice is reported there, and a call of it means the first.
struct Lamp;

impl Lamp {
    fn switch(&self) {}
    fn switch(&self) {} //~ ERROR duplicate definitions with name `switch` [E0592]
}

fn main() {
    Lamp.switch();
}
