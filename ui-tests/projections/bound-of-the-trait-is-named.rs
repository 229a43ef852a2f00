// A projection needs its trait's where-clauses, and the error names the trait.
trait Encoder<Input> {
    type Output;
    fn encode(input: Input) -> Self::Output;
}

fn size<E: Encoder<u8>>() -> usize {
    size_of::<<E as Encoder<[u8]>>::Output>()
    //~^ ERROR the trait bound `E: Encoder<[u8]>` is not satisfied [E0277]
    //~| ERROR the size for values of type `[u8]` cannot be known at compilation time [E0277]
}

fn main() {}
