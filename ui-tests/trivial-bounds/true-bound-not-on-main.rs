// Not even one that holds.
fn main() where u8: Copy {}
