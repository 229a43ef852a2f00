// E0453.
#![forbid(unsafe_code)]

#[allow(unsafe_code)] //~ ERROR allow(unsafe_code) incompatible with previous forbid [E0453]
fn peek(address: *const u8) -> u8 {
    unsafe { *address } //~ ERROR usage of an `unsafe` block [unsafe_code]
}

fn main() {}
