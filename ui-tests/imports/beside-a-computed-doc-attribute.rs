// An attribute whose value is a macro call does not hold up the imports from its module.
//@ check-pass
mod units {
    #[doc = concat!("One ", "metre.")]
    pub fn metre() {}
}

use units::metre;

fn main() {
    metre();
}
