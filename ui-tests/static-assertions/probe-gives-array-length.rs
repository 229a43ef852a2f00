// The probe's answer is a constant, so a wrong one shows as an array of the wrong length.
macro_rules! implements {
    ($ty:ty: $bound:path) => {{
        trait Fallback {
            const HOLDS: bool = false;
        }
        impl<T: ?Sized> Fallback for T {}
        struct Probe<T: ?Sized>(std::marker::PhantomData<T>);
        impl<T: ?Sized + $bound> Probe<T> {
            const HOLDS: bool = true;
        }
        <Probe<$ty>>::HOLDS
    }};
}

const _: [(); 1] = [(); implements!(String: Clone) as usize];
const _: [(); 0] = [(); implements!(String: Copy) as usize];
const _: [(); 1] = [(); implements!(std::rc::Rc<u8>: Send) as usize];
//~^ ERROR mismatched types [E0308]

fn main() {}
