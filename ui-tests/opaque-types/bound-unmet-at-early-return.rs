// The bounds of an `impl Trait` are proved at each `return`, before a later value can mismatch.
fn pages(is_empty: bool) -> impl Iterator<Item = u8> { //~ ERROR `u8` is not an iterator [E0277]
    if is_empty {
        return 0u8;
    }
    "cover" //~ ERROR mismatched types [E0308]
}

fn main() {}
