// `_` may stand for an array's length, but for no value.
fn main() {
    let digits: [u8; _] = [4, 2];
    let _: [u8; 2] = [digits[0]; _];
    let _ = 1 + _;
    //~^ ERROR in expressions, `_` can only be used on the left-hand side of an assignment
}
