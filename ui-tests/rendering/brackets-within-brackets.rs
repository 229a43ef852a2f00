// A mark of several lines runs down the margin, in a lane of its own beside those around it.
fn main() {
    let seats = if true {
        12
    } else {
        let front = 1;
        let middle = 2;
        let back = 3;
        let upper = 4;
        ( //~ ERROR `if` and `else` have incompatible types [E0308]
            front + middle,
            back + upper,
        )
    };
}
