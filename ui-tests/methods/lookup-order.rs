// By value comes before by reference, and at each step inherent methods come before those of traits.
//@ check-pass
struct Door;

trait Open {
    fn open(self) -> u8;
    fn close(&self) -> u8;
}

impl Door {
    fn open(&self) -> bool {
        true
    }

    fn close(&self) -> bool {
        true
    }
}

impl Open for Door {
    fn open(self) -> u8 {
        0
    }

    fn close(&self) -> u8 {
        0
    }
}

fn main() {
    let _: u8 = Door.open();
    let _: bool = (&Door).open();
    let _: bool = Door.close();
    let _: bool = Box::new(std::rc::Rc::new(Door)).close();
    let _: Option<&u8> = [1u8, 2].first();
}
