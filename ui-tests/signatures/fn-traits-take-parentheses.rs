// The `Fn` traits are written with parentheses, and no other trait is.
fn retry<F: Fn<(u8,), Output = bool>>(_: F) {}

trait Handler<Args> {
    type Output;
}

fn route<H: Handler(String)>(_: H) {}

fn main() {}
