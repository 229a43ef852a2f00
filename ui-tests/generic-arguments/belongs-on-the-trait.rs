// An argument on a method that takes none may have been meant for its trait.
fn main() {
    let small = 7u8;
    let _wide = small.into::<u64>();
    let _wider = Into::into::<u128>(small);
}
