// The operators of other languages are named as such.
fn main() {
    let (is_member, is_adult) = (true, false);
    let _ = is_member and is_adult; //~ ERROR `and` is not a logical operator
    let _ = 1 <> 2; //~ ERROR invalid comparison operator `<>`
    let _ = is_member ? 5 : 10; //~ ERROR Rust has no ternary operator
}
