// An associated type is no constructor, so the struct's own path is suggested.
struct Meters(u32);

trait Measure {
    type Unit;
    fn zero() -> Self::Unit;
}

impl Measure for u32 {
    type Unit = Meters;
    fn zero() -> Meters {
        Self::Unit(0)
        //~^ ERROR no associated item named `Unit` found for type `u32` in the current scope [E0599]
    }
}

fn main() {}
