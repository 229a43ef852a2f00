//@ edition: 2015
// Before Rust 2018 an `async` block reads as a struct literal, and the error says which edition it needs.
fn main() {
    let _download = async {
        let size = 512; //~ ERROR expected identifier, found keyword `let`
    };
}
