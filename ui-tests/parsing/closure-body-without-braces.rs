// A closure whose body does not parse is offered a block, by what stands before it.
fn apply(step: impl Fn(u32) -> u32) -> u32 {
    step(1)
}

fn main() {
    apply(|count| let doubled = count * 2); //~ ERROR expected expression, found `let` statement
    let _ = { |count: u32| let doubled = count * 2; doubled };
    //~^ ERROR expected expression, found `let` statement
}
