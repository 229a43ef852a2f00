// A forbidden follower inside a repetition ends the check of the matcher.
macro_rules! table {
    ($($key:expr)|* ; $value:ty | $unit:expr , $rest:expr => $more:expr [last]) => {};
    //~^ ERROR `$key:expr` may be followed by `|`, which is not allowed for `expr` fragments
}

fn main() {}
