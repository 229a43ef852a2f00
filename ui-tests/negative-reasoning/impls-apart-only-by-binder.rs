// Impls that only a bound lifetime keeps apart are accepted with a warning.
//@ check-pass

trait Callback {}

impl<T> Callback for fn(T) {}
impl<T> Callback for fn(&T) {}
//~^ WARN conflicting implementations of trait `Callback` for type `fn(&_)`
//~| WARN the behavior may change in a future release

fn main() {}
