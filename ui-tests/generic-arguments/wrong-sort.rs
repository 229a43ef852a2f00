// A constant does not stand for a type, nor a type for a constant.
struct Buffer<T, const SIZE: usize>([T; SIZE]);

fn swapped(_: Buffer<16, u8>) {} //~ ERROR constant provided when a type was expected [E0747]
fn with_param<Size>(_: Buffer<u8, Size>) {}
//~^ ERROR type provided when a constant was expected [E0747]
fn with_array(_: Buffer<u8, [u8; 16]>) {}
//~^ ERROR type provided when a constant was expected [E0747]

fn main() {}
