// E0184: a copy would be dropped twice.
#[derive(Clone, Copy)]
struct Descriptor(i32);

impl Drop for Descriptor {
    fn drop(&mut self) {}
}

fn main() {}
