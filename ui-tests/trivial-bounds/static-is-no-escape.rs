// `'static` is not a parameter.
fn reuse() where &'static mut u8: Copy {}
//~^ ERROR the trait bound `&'static mut u8: Copy` is not satisfied [E0277]

fn main() {}
