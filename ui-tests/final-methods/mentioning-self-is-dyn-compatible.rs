// Nor does it matter that a final function has no receiver, or takes a second `&Self`.
//@ check-pass
#![feature(final_associated_functions)]

trait Node {
    fn weight(&self) -> u32;

    final fn outweighs(&self, other: &Self) -> bool {
        self.weight() > other.weight()
    }

    final fn kind() -> &'static str {
        "node"
    }
}

fn heavier(a: &(dyn Node + 'static), b: &(dyn Node + 'static)) -> bool {
    a.outweighs(b)
}

fn main() {}
