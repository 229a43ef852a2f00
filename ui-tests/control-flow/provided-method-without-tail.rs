// A trait's own method that lacks a value is blamed at its body, not at its return type.
trait Shape {
    fn side(&self) -> u32;

    fn area(&self) -> u32 { //~ ERROR mismatched types [E0308]
        self.side() * self.side();
    }
}

fn main() {}
