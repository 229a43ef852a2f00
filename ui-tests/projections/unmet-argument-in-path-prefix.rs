// A bound on a trait's parameter is blamed on that argument, in a path that goes on to an item of the associated type.
struct Blob;

trait Codec<T: Copy> {
    type Output: Default;
}

fn main() {
    <() as Codec<Blob>>::Output::default();
    //~^ ERROR the trait bound `Blob: Copy` is not satisfied [E0277]
    //~| ERROR the trait bound `(): Codec<Blob>` is not satisfied [E0277]
    //~| ERROR the trait bound `(): Codec<Blob>` is not satisfied [E0277]
}
