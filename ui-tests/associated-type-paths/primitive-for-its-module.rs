// A path through a primitive type may have been meant for the module of that name.
fn main() {
    let turn = f64::consts::TAU; //~ ERROR ambiguous associated type [E0223]
}
