// A method that a trait declares twice is one error, and calls to it are not ambiguous.
trait Price {
    fn cents(&self) -> u32;
    fn cents(&self) -> u32; //~ ERROR the name `cents` is defined multiple times
}

fn total(item: &impl Price) -> u32 {
    item.cents()
}

fn main() {}
