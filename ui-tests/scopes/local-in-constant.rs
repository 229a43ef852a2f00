// A constant cannot depend on a local.
fn buffer(size: usize) {
    let _bytes = [0u8; size]; //~ ERROR attempt to use a non-constant value in a constant [E0435]
}

fn main() {
    let width = 8;
    const AREA: usize = width * 2;
    //~^ ERROR attempt to use a non-constant value in a constant [E0435]
    let _row = [0; width]; //~ ERROR attempt to use a non-constant value in a constant [E0435]
}
