// The place that makes a closure `FnMut` is named with the steps that lead to it.
struct Counter {
    hits: u32,
}

fn observe(listener: impl Fn()) {}

fn track(counter: &mut Counter) {
    let bump = || counter.hits += 1;
    //~^ ERROR expected a closure that implements the `Fn` trait, but this closure only implements `FnMut` [E0525]
    observe(bump);
}

fn main() {}
