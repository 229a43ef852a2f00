// An `if` at the start of a statement ends there, so a `-` after it negates.
fn last(is_long: bool) -> i32 {
    if is_long { 10 } else { 5 } - 1
    //~^ ERROR mismatched types [E0308]
    //~| ERROR mismatched types [E0308]
}

fn main() {}
