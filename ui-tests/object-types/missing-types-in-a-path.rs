// In an expression, the missing associated types are suggested with a turbofish.
trait Codec {
    type Frame;
}

fn main() {
    <dyn Codec>::name();
    //~^ ERROR the value of the associated type `Frame` in `Codec` must be specified [E0191]
}
