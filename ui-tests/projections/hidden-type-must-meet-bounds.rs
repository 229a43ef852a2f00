// The type that a function returns for `impl Trait` must give the associated type the promised value.

fn codes() -> impl Iterator<Item = u32> {
//~^ ERROR expected `Chars<'_>` to be an iterator that yields `u32`, but it yields
    "abc".chars()
}

fn main() {}
