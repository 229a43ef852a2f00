// The element of `[x; N]` must be `Copy` or a constant.
const fn empty() -> Vec<u8> {
    Vec::new()
}

fn main() {
    let _buffers = [empty(); 4]; //~ ERROR the trait bound `Vec<u8>: Copy` is not satisfied [E0277]
    let _names = [String::with_capacity(8); 4];
    //~^ ERROR the trait bound `String: Copy` is not satisfied [E0277]
}
