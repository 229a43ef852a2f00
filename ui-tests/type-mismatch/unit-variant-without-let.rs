// A condition that assigns to a unit variant lacks its `let`.
fn main() {
    let timeout = Some(30);
    if None = timeout { //~ ERROR mismatched types [E0308]
        println!("waiting forever");
    }
}
