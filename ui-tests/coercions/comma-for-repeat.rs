// A value and a count with a comma between them were meant as a repetition.
fn main() {
    let blanks = ["", 8]; //~ ERROR mismatched types [E0308]
}
