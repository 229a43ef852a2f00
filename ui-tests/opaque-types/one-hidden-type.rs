// Every value that a function returns as `impl Trait` has the same type.
use std::fmt::Display;

fn label(count: u32) -> impl Display {
    if count == 0 {
        return 0i64;
    } else {
        count //~ ERROR mismatched types [E0308]
    }
}

fn either(is_text: bool) -> impl Display {
    if is_text { "text" } else { 1 } //~ ERROR `if` and `else` have incompatible types [E0308]
}

fn main() {}
