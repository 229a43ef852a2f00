// A method's arguments are read as if they had their angle brackets.
fn main() {
    let digits = (0..10).collect::Vec<u8>();
    //~^ ERROR generic parameters without surrounding angle brackets
    let _: usize = digits.len();
}
