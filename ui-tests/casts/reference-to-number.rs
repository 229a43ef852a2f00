// A reference to a number must be dereferenced before it is cast.
fn main() {
    let total: f64 = [1u8, 2].iter().map(|byte| byte as f64).sum();
    //~^ ERROR casting `&u8` as `f64` is invalid [E0606]
}
