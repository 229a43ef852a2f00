// A forgotten semicolon is reported where the line ends, and checking goes on.
fn main() {
    let width = 3 //~ ERROR expected `;`, found keyword `let`
    let label: String = width; //~ ERROR mismatched types [E0308]
}
