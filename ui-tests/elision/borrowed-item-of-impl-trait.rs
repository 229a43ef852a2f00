// A lifetime inside an `impl Trait` argument is not one that the result can take.
fn first(mut words: impl Iterator<Item = &'_ str>) -> Option<&'_ str> {
//~^ ERROR missing lifetime specifier [E0106]
//~| ERROR anonymous lifetimes in `impl Trait` are unstable [E0658]
    words.next()
}

fn main() {}
