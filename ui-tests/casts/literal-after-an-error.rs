// After an error, a literal keeps its open type, and its cast is still judged.
fn main() {
    let name: &str = (); //~ ERROR mismatched types [E0308]
    let nothing = 2 as (); //~ ERROR non-primitive cast: `{integer}` as `()` [E0605]
}
