// A metavariable is used at the depth at which it was matched, and those repeated together agree in length.
macro_rules! total {
    ($($amount:expr),*) => { $amount }; //~ ERROR variable `amount` is still repeating at this depth
}

macro_rules! pairs {
    ($($key:expr),*; $($value:expr),*) => { [$(($key, $value)),*] };
    //~^ ERROR meta-variable `key` repeats 2 times, but `value` repeats 1 time
}

macro_rules! twice {
    ($step:expr) => { $($step;)* };
    //~^ ERROR attempted to repeat an expression containing no syntax variables matched as repeating at this depth
}

fn main() {
    total!(1, 2);
    pairs!("a", "b"; 1);
    twice!(());
}
