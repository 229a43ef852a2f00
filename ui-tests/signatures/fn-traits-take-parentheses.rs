// The `Fn` traits are written with parentheses, and no other trait is.
fn retry<F: Fn<(u8,), Output = bool>>(_: F) {}
//~^ ERROR the precise format of `Fn`-family traits' type parameters is subject to change [E0658]

trait Handler<Args> {
    type Output;
}

fn route<H: Handler(String)>(_: H) {}
//~^ ERROR parenthetical notation is only stable when used with `Fn`-family traits [E0658]

fn main() {}
