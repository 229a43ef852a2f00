// In a chain that spans lines, the error shows where the chain began.
fn main() {
    let names = ["ada", "grace"];
    let lengths = names
        .iter()
        .map(|name| name.len())
        .sorted(); //~ ERROR no method named `sorted` found
}
