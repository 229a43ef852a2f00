// A private method is found, and refused.
mod vault {
    pub struct Safe;

    impl Safe {
        const CODE: u16 = 7;
        fn open(&self) {}
        fn forge() -> Safe {
            Safe
        }
    }
}

fn main() {
    vault::Safe.open(); //~ ERROR method `open` is private [E0624]
    vault::Safe::forge(); //~ ERROR associated function `forge` is private [E0624]
    vault::Safe::CODE; //~ ERROR associated constant `CODE` is private [E0624]
}
