// An operator that fails lists the impls of its trait for the left operand.
fn main() {
    let total = 3_u64 * 1.5; //~ ERROR cannot multiply `u64` by `{float}` [E0277]
    let mean = 2.5_f32 / 2; //~ ERROR cannot divide `f32` by `{integer}` [E0277]
    let same = "7" == 7; //~ ERROR can't compare `&str` with `{integer}` [E0277]
    let mut count = 0_usize;
    count += 1_i32;
    //~^ ERROR mismatched types [E0308]
    //~| ERROR cannot add-assign `i32` to `usize` [E0277]
}
