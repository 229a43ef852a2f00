// A rule that no call takes is linted, unless all that it does is report an error.
//@ check-pass
#![warn(unused_macro_rules)]

macro_rules! seconds {
    ($count:literal min) => { $count * 60 };
    ($count:literal h) => { $count * 3600 };
    //~^ WARN rule #2 of macro `seconds` is never used [unused_macro_rules]
    ($($other:tt)*) => { compile_error!("expected a number and a unit") };
}

fn main() {
    println!("{}", seconds!(5 min));
}
