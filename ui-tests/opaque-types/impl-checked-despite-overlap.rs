// What a method returns for the trait's `impl Trait` is checked even where the trait's impls overlap.
trait Labelled {
    fn label(&self) -> impl std::fmt::Display;
}

impl Labelled for bool {
    fn label(&self) {} //~ ERROR doesn't implement `std::fmt::Display`
}

impl Labelled for bool {
    //~^ ERROR conflicting implementations
    fn label(&self) -> u8 {
        1
    }
}

fn main() {}
