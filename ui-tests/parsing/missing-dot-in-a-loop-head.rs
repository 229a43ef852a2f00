// A call between a loop's head and its body may have lost its dot.
fn main() {
    let words = ["a", "b"];
    for _ in words iter() {} //~ ERROR expected `{`, found `iter`
}
