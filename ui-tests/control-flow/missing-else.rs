// An `if` without `else` has no value to give.
fn sign(number: i32) -> i32 {
    if number < 0 { //~ ERROR `if` may be missing an `else` clause [E0317]
        -1
    }
}

fn main() {}
