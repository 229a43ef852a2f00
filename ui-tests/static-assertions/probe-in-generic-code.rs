// In generic code the probe sees only the bounds in scope, not the type that the caller will pass.
use std::marker::PhantomData;

struct Yes;
struct No;
struct Probe<T>(PhantomData<T>);

trait Fallback {
    const IS_CLONE: No = No;
}
impl<T> Fallback for Probe<T> {}

impl<T: Clone> Probe<T> {
    const IS_CLONE: Yes = Yes;
}

fn bounded<T: Clone>() -> Yes {
    Probe::<T>::IS_CLONE
}

fn unbounded<T>() -> Yes {
    Probe::<T>::IS_CLONE //~ ERROR mismatched types [E0308]
}

fn main() {}
