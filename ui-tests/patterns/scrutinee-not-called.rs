// A pattern that would match what a function returns suggests calling the function.
fn screen_size() -> (u32, u32) {
    (640, 480)
}

fn main() {
    let (width, height) = screen_size; //~ ERROR mismatched types [E0308]
}
