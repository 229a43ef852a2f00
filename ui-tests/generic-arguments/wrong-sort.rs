// A constant does not stand for a type, nor a type for a constant.
struct Buffer<T, const SIZE: usize>([T; SIZE]);

fn swapped(_: Buffer<16, u8>) {}
fn with_param<Size>(_: Buffer<u8, Size>) {}
fn with_array(_: Buffer<u8, [u8; 16]>) {}

fn main() {}
