// Two functions that cannot share a pointer type are shown with what their signatures did have in common.
fn double(count: i32) -> i32 {
    count * 2
}

fn main() {
    let convert = if true { Some } else { double };
    //~^ ERROR `if` and `else` have incompatible types [E0308]
}
