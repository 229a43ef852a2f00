// The recursion limit counts the calls that are nested in one another.
#![recursion_limit = "3"]

macro_rules! skip_all {
    () => {};
    ($first:tt $($rest:tt)*) => { skip_all!($($rest)*); };
    //~^ ERROR recursion limit reached while expanding `skip_all!`
}

skip_all!(one two);
skip_all!(one two three);

fn main() {}
