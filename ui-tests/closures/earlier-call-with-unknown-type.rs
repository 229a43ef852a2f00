// The call that fixed a closure's parameter is pointed at, even if its type is not fully known.
fn main() {
    let keep = |_value| ();
    keep([]);
    keep(1u32); //~ ERROR mismatched types [E0308]
}
