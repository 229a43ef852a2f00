// A macro asserts a bound by emitting a struct whose where-clause mentions no parameter.
macro_rules! assert_copy {
    ($name:ident, $ty:ty) => {
        #[allow(dead_code)]
        struct $name
        where
            $ty: Copy; //~ ERROR the trait bound `Vec<Pixel>: Copy` is not satisfied [E0277]
    };
}

#[derive(Clone, Copy)]
struct Pixel(u8, u8, u8);

assert_copy!(PixelIsCopy, Pixel);
assert_copy!(RowIsCopy, Vec<Pixel>);

fn main() {}
