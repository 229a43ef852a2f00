// A repetition with nothing that repeats names the metavariables that do.
macro_rules! total {
    ($($price:expr),*) => { 0 $(+ $amount)* };
    //~^ ERROR attempted to repeat an expression containing no syntax variables matched as repeating at this depth
}

fn main() {
    total!(3, 4);
}
