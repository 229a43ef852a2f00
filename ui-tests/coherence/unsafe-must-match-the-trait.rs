// E0199 and E0200.
struct Buffer(*mut u8);

impl Send for Buffer {}

unsafe impl Default for Buffer {
    fn default() -> Self {
        Buffer(std::ptr::null_mut())
    }
}

fn main() {}
