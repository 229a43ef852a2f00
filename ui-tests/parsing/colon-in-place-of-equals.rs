// A call after the colon of a `let` is taken for the value, and nothing is said of it as a type.
fn main() {
    let retries: Some(3); //~ ERROR expected type, found `3`
    let name: String::from("ada"); //~ ERROR expected type, found `"ada"`
}
