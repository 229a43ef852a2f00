// `'static` is not a parameter.
fn reuse() where &'static mut u8: Copy {}

fn main() {}
