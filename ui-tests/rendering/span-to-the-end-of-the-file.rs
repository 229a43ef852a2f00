// A span that takes in the last line end closes one column past the last character.
fn main() {
    //~v ERROR unterminated double quote string
    let greeting = "hello;
}
