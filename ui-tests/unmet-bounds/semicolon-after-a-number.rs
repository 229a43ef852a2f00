// A number whose type is not yet settled may still be what `impl Trait` was meant to return.
fn answer() -> impl std::fmt::Display {
    //~^ ERROR `()` doesn't implement `std::fmt::Display`
    42;
}

fn main() {}
