// An unknown function whose first argument has a method of that name was meant as that method.
fn main() {
    let name = String::from("ferris");
    let size = len(&name); //~ ERROR cannot find function `len` in this scope [E0425]
}
