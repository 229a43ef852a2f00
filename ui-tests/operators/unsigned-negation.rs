// An unsigned number cannot be negated, and `-1` was probably meant as the maximum.
fn main() {
    let not_found: usize = -1usize;
    //~^ ERROR cannot apply unary operator `-` to type `usize` [E0600]
}
