// Only some tokens may follow an expression, a type or a pattern in a matcher.
macro_rules! query {
    ($table:expr where $filter:expr) => {};
    //~^ ERROR `$table:expr` is followed by `where`, which is not allowed for `expr` fragments
    ($row:ty [$column:ident] $kind:ty + $extra:ty) => {};
    //~^ ERROR `$kind:ty` is followed by `+`, which is not allowed for `ty` fragments
    ($first:pat | $second:pat) => {};
    //~^ ERROR `$first:pat` is followed by `|`, which is not allowed for `pat` fragments
    ($($value:expr)* end) => {};
    //~^ ERROR `$value:expr` is followed by `end`, which is not allowed for `expr` fragments
}

fn main() {}
