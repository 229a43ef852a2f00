// A note on a method that one of the library's macros wrote names that macro.
fn main() {
    let _ = 2u32.pow(); //~ ERROR this method takes 1 argument but 0 arguments were supplied [E0061]
}
