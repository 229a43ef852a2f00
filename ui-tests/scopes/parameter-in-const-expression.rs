// A const parameter may stand alone as a length, but not within an expression.
fn grow<const LEN: usize>(_items: [u8; LEN]) {
    let _exact = [0u8; LEN];
    let _longer = [0u8; LEN + 1]; //~ ERROR generic parameters may not be used in const operations
}

struct Raw<T>(T, [u8; std::mem::size_of::<T>()]);
//~^ ERROR generic parameters may not be used in const operations

fn main() {}
