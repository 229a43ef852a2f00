// `self` exists only in methods, and `Self` only in impls, traits and type definitions.
struct Timer {
    ticks: u32,
}

impl Timer {
    const START: u32 = self.ticks; //~ ERROR expected value, found module `self` [E0424]

    fn elapsed() -> u32 {
        self.ticks //~ ERROR expected value, found module `self` [E0424]
    }

    fn reset(&mut self) {
        this.ticks = 0; //~ ERROR cannot find value `this` in this scope [E0425]
    }
}

fn restart() -> Self { //~ ERROR cannot find type `Self` in this scope [E0411]
    loop {}
}

fn main() {}
