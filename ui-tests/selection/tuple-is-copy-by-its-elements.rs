// A tuple is `Copy` only if each element is.

fn duplicate<T: Copy>(value: T) -> [T; 2] {
    [value, value]
}

fn main() {
    duplicate((1u8, 'a', main as fn()));
    duplicate((1u8, String::new()));
    //~^ ERROR the trait bound `String: Copy` is not satisfied in `(u8, String)`
}
