// An array is indexed as its slice is, and both steps are shown.
fn main() {
    let days = [31, 28, 31];
    let february = days["two"]; //~ ERROR the type `[{integer}]` cannot be indexed by `&str` [E0277]
}
