// Default arguments are left out only from the end, as far as the two types agree.
struct Buffer<Item, Guard = (), const SLOTS: usize = 16>(Item, Guard);

fn shrink(buffer: Buffer<u8, (), 64>) -> Buffer<u8> {
    buffer //~ ERROR mismatched types [E0308]
}

fn main() {}
