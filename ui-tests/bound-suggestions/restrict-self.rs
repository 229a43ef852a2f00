// In a trait, a bound on `Self` goes on the method, or among the supertraits.
struct Handle<T: Clone>(T);

fn consume<T>(_: T) {}

trait Widget {
    fn handle(&self) -> Handle<Self>;
    //~^ ERROR the trait bound `Self: Clone` is not satisfied [E0277]

    fn close(self) {
    //~^ ERROR the size for values of type `Self` cannot be known at compilation time [E0277]
        consume(self);
    }
}

trait Ordered: Eq + AsRef<Handle<Self>> {}
//~^ ERROR the trait bound `Self: Clone` is not satisfied [E0277]

fn main() {}
