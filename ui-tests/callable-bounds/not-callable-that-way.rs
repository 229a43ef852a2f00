// A value that is not callable, or not through the trait that is asked, says what it is instead.
unsafe fn reset() {}

fn repeat(_action: impl Fn()) {}
fn each(_action: impl Fn(u8)) {}

fn forward(once: impl FnOnce(), pair: impl Fn(u8, u8), text: impl Fn(&str)) {
    repeat(once); //~ ERROR expected a `Fn()` closure, found `impl FnOnce()` [E0277]
    each(pair); //~ ERROR expected a `Fn(u8)` closure, found `impl Fn(u8, u8)` [E0277]
    each(text); //~ ERROR expected a `Fn(u8)` closure, found `impl Fn(&str)` [E0277]
}

fn main() {
    repeat(reset); //~ ERROR expected a `Fn()` closure, found `unsafe fn() {reset}` [E0277]
    repeat(42); //~ ERROR expected a `Fn()` closure, found `{integer}` [E0277]
    None::<u8>.unwrap_or_else({ 1 });
    //~^ ERROR expected a `FnOnce()` closure, found `{integer}` [E0277]
}
