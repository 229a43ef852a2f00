// A public glob of names that are all less visible is not public.
#![deny(unused_imports)]
mod engine {
    mod parts {
        pub(super) fn ignite() {}
    }
    pub use self::parts::*;
    //~^ ERROR glob import doesn't reexport anything with visibility `pub` because no imported item is public enough [unused_imports]

    pub fn start() {
        ignite();
    }
}

fn main() {
    engine::start();
}
