// It is still a trait method, and not an inherent one.
#![feature(final_associated_functions)]

mod text {
    pub trait Words {
        final fn separator(&self) -> char {
            ' '
        }
    }

    impl Words for String {}
}

fn main() {
    String::new().separator();
    //~^ ERROR no method named `separator` found for struct `String` in the current scope [E0599]
}
