// Safety, ABI and the number of parameters are each a mismatch of their own.
fn safe(callback: unsafe fn()) -> fn() {
    callback //~ ERROR mismatched types [E0308]
}

fn native(callback: extern "C" fn()) -> fn() {
    callback //~ ERROR mismatched types [E0308]
}

fn unary(callback: fn(&u8, &u8)) -> fn(&u8) {
    callback //~ ERROR mismatched types [E0308]
}

fn main() {}
