// When several impls fit a higher-ranked goal, one that needs a particular lifetime is dropped.
//@ check-pass

trait Parse<Input, Output> {}

struct Words;

impl Parse<&'static str, u8> for Words {}
impl<'a> Parse<&'a str, usize> for Words {}

fn run<P: for<'a> Parse<&'a str, O>, O: Default>(_: P) -> O {
    O::default()
}

fn main() {
    println!("{}", run(Words).count_ones());
}
