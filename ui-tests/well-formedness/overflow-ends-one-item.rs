// After an overflow the remaining items are still checked, but no bodies.
struct Boxed<T>(T);

trait Pack {}

impl<T> Pack for T where Boxed<T>: Pack {}
//~^ ERROR overflow evaluating the requirement `Boxed<Boxed<Boxed<Boxed<Boxed<Boxed<Boxed<...>>>>>>>: Pack` [E0275]

struct Line(str, u32);
//~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]

fn count() -> u32 {
    "none"
}

fn main() {}
