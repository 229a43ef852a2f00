// When two globs bring in the same item, the more visible one provides it.
//@ check-pass
pub mod maths {
    pub fn clamp() {}
}

pub mod prelude {
    use crate::maths::*;
    pub use crate::maths::*;
}

fn main() {
    prelude::clamp();
}
