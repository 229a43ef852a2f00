// E0453.
#![forbid(unsafe_code)]

#[allow(unsafe_code)]
fn peek(address: *const u8) -> u8 {
    unsafe { *address }
}

fn main() {}
