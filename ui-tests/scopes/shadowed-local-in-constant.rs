// A length cannot be a local, and the advice points at the block's first `let` of that name.
fn main() {
    let slots = 4;
    let slots = slots * 2;
    let _table = [0u8; slots]; //~ ERROR attempt to use a non-constant value in a constant [E0435]
}
