// A length that mentions a parameter but does not depend on it is accepted with a warning.
//@ check-pass
pub fn pointer_bytes<T>() -> usize {
    [0u8; std::mem::size_of::<*const T>()].len()
    //~^ WARN cannot use constants which depend on generic parameters in types [const_evaluatable_unchecked]
    //~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
}

fn main() {
    pointer_bytes::<String>();
}
