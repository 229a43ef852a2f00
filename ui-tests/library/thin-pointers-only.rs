// A trait alias of the library keeps its constraints: only a thin pointer can be null.
fn main() {
    let _ = std::ptr::null::<[u8]>();
    //~^ ERROR type mismatch resolving `<[u8] as Pointee>::Metadata == ()` [E0271]
}
