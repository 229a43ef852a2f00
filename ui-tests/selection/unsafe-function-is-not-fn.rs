// Only safe functions of the Rust ABI implement the `Fn` traits.

unsafe fn reset() {}
extern "C" fn on_signal() {}

fn schedule(_: impl Fn()) {}

fn main() {
    schedule(reset);
    //~^ ERROR expected a `Fn()` closure, found `unsafe fn() {reset}`
    schedule(on_signal);
    //~^ ERROR expected a `Fn()` closure, found `extern "C" fn() {on_signal}`
}
