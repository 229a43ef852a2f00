// E0199 and E0200.
struct Buffer(*mut u8);

impl Send for Buffer {} //~ ERROR the trait `Send` requires an `unsafe impl` declaration [E0200]

unsafe impl Default for Buffer { //~ ERROR implementing the trait `Default` is not unsafe [E0199]
    fn default() -> Self {
        Buffer(std::ptr::null_mut())
    }
}

fn main() {}
