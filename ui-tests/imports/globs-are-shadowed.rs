// A named item hides a glob's, and globs may form a cycle.
//@ check-pass
mod defaults {
    pub use crate::overrides::*;
    pub const RETRIES: u8 = 3;
    pub const TIMEOUT: u8 = 30;
}

mod overrides {
    pub use crate::defaults::*;
    pub const TIMEOUT: &str = "never";
}

fn main() {
    let (retries, timeout): (u8, &str) = (overrides::RETRIES, overrides::TIMEOUT);
    println!("{retries} {timeout}");
}
