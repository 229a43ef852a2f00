// A default body is shared with unsized types, so it may not assume a size.
trait Resettable {
    fn initial() -> Self
    where
        Self: Sized;

    fn reset(&mut self) {
        Self::initial();
    }
}

fn main() {}
