// Only a single function or a static has a symbol that can keep its name.
#[no_mangle]
fn encode<T>(value: T) {}
//~^ WARN functions generic over types or consts must be mangled [no_mangle_generic_items]

#[no_mangle]
pub const VERSION: u32 = 3;
//~^ ERROR const items should never be `#[no_mangle]` [no_mangle_const_items]

fn main() {}
