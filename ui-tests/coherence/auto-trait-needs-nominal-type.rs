// E0321: another crate's auto trait can be implemented for a struct or enum only.
struct Cursor(*const u8);

unsafe impl Sync for Cursor {}
unsafe impl Send for &'static Cursor {}
//~^ ERROR cross-crate traits with a default impl, like `Send`, can only be implemented for a struct/enum type, not `&'static Cursor` [E0321]

fn main() {}
