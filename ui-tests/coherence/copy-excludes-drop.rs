// E0184: a copy would be dropped twice.
#[derive(Clone, Copy)]
struct Descriptor(i32);
//~^ ERROR the trait `Copy` cannot be implemented for this type; the type has a destructor [E0184]

impl Drop for Descriptor {
    fn drop(&mut self) {}
}

fn main() {}
