// No field is suggested for a type whose `Deref` goes on without end.
#![recursion_limit = "8"]
use std::ops::Deref;

struct Layer<T>(T);

impl<T> Deref for Layer<T> {
    type Target = Layer<Layer<T>>;

    fn deref(&self) -> &Self::Target {
        unimplemented!()
    }
}

fn main() {
    Layer(1).depth;
    //~^ ERROR reached the recursion limit while auto-dereferencing `Layer<Layer<Layer<Layer<Layer<Layer<Layer<Layer<Layer<Layer<{integer}>>>>>>>>>>` [E0055]
    //~| ERROR no field `depth` on type `Layer<{integer}>` [E0609]
}
