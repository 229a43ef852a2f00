// A projection that fails only inside its value is reported once, where it is written.
trait Has { type Out; }
struct Many<T>(T);

impl<T: Has> Has for Many<T> { type Out = Vec<T::Out>; }

fn main() {
    <<Many<u8> as Has>::Out>::new(); //~ ERROR the trait bound `u8: Has` is not satisfied [E0277]
}
