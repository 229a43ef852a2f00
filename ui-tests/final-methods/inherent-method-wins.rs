// A type's own method of the same name is no override, and is preferred.
//@ check-pass
#![feature(final_associated_functions)]

trait Labelled {
    final fn label(&self) -> &'static str {
        "item"
    }
}

struct Parcel;

impl Labelled for Parcel {}

impl Parcel {
    fn label(&self) -> u32 {
        7
    }
}

fn main() {
    let _number: u32 = Parcel.label();
    let _text: &str = Labelled::label(&Parcel);
}
