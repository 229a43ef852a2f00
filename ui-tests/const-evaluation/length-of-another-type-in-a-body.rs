// An array's length and a const argument are type-checked within a body too.
fn reserve<const BYTES: usize>() {}

fn main() {
    let _buffer = [0; 4u8]; //~ ERROR mismatched types
    //~^ ERROR the constant `4` is not of type `usize`
    reserve::<{ 16u32 }>(); //~ ERROR mismatched types
    //~^ ERROR the constant `16` is not of type `usize`
}
