// A default body is shared with unsized types, so it may not assume a size.
trait Resettable {
    fn initial() -> Self
    where
        Self: Sized;

    fn reset(&mut self) {
        Self::initial();
        //~^ ERROR the size for values of type `Self` cannot be known at compilation time [E0277]
        //~| ERROR the size for values of type `Self` cannot be known at compilation time [E0277]
    }
}

fn main() {}
