// Each binder names its own lifetimes from `'a`, even inside another.
trait Hook {}
fn install<H: Hook + ?Sized>() {}

fn main() {
    install::<fn(&str, &mut [u8]) -> usize>();
    //~^ ERROR the trait bound `for<'a, 'b> fn(&'a str, &'b mut [u8]) -> usize: Hook` is not satisfied [E0277]
    install::<fn(fn(&u8) -> &u8, &u8)>();
    //~^ ERROR the trait bound `for<'a> fn(for<'a> fn(&'a u8) -> &'a u8, &'a u8): Hook` is not satisfied [E0277]
    install::<dyn for<'line> FnMut(&'line str) -> &'line str + Send>();
    //~^ ERROR the trait bound `dyn for<'line> FnMut(&'line str) -> &'line str + Send: Hook` is not satisfied [E0277]
}
