// One ambiguity silences those after it, but not one that has impls to list.
trait Weigh {
    fn grams(&self) -> u32;
}

impl Weigh for Vec<u8> {
    fn grams(&self) -> u32 {
        1
    }
}

impl Weigh for Vec<char> {
    fn grams(&self) -> u32 {
        4
    }
}

fn main() {
    let parcel = Vec::new(); //~ ERROR type annotations needed for `Vec<_>` [E0282]
    parcel.grams(); //~ ERROR type annotations needed [E0283]
}
