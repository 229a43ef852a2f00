// That a type lacks a trait is asserted with two impls, which are ambiguous only if it has it.
macro_rules! assert_not_impl {
    ($ty:ty: $bound:path) => {
        const _: fn() = || {
            trait AmbiguousIfImpl<Marker> {
                fn probe() {}
            }
            impl<T: ?Sized> AmbiguousIfImpl<()> for T {}
            impl<T: ?Sized + $bound> AmbiguousIfImpl<u8> for T {}
            let _ = <$ty as AmbiguousIfImpl<_>>::probe;
        };
    };
}

assert_not_impl!(std::fs::File: Clone);
assert_not_impl!(String: Clone); //~ ERROR type annotations needed [E0283]

fn main() {}
