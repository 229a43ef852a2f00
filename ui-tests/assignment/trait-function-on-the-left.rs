// The left side of an assignment is read as a pattern, for which no trait is in scope.
fn main() {
    u8::default() = 1;
    //~^ ERROR no function or associated item named `default` found for type `u8` in the current scope [E0599]
}
