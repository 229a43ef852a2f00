// `impl Trait` in a parameter's own bounds is one more parameter, which an impl must constrain like any other.
fn total<I: Iterator<Item = impl Into<u32>>>(items: I) -> u32 {
    items.map(Into::into).sum()
}

struct Meter<T>(T);

impl<T: Into<impl Copy>> Meter<T> {}
//~^ ERROR the type parameter `impl Copy` is not constrained by the impl trait, self type, or predicates [E0207]

fn main() {
    total([1u8, 2].into_iter());
}
