// The impls between which a call cannot choose are listed, and the qualified call borrows only what is not a reference.
trait Measure<Unit> {
    fn length(&self) -> Unit;
}

struct Rope;

impl Measure<u32> for Rope {
    fn length(&self) -> u32 {
        3
    }
}

impl Measure<f64> for Rope {
    fn length(&self) -> f64 {
        3.0
    }
}

fn owned(rope: Rope) {
    rope.length(); //~ ERROR type annotations needed [E0283]
}

fn borrowed(rope: &Rope) {
    rope.length(); //~ ERROR type annotations needed [E0283]
}

fn main() {}
