// `final` forbids overriding, not shadowing, and a final method may itself shadow.
//@ check-pass
#![feature(supertrait_item_shadowing, final_associated_functions)]

trait Reader {
    final fn position(&self) -> u8 {
        0
    }

    fn remaining(&self) -> u8 {
        0
    }
}

trait Buffered: Reader {
    fn position(&self) -> String {
        String::new()
    }

    final fn remaining(&self) -> String {
        String::new()
    }
}

impl Reader for str {}
impl Buffered for str {}

fn main() {
    let _: [String; 2] = ["input".position(), "input".remaining()];
}
