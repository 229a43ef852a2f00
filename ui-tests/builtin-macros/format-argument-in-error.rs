// One argument in error hides the missing traits of all the others.
fn main() {
    let tags = vec!["new"];
    println!("{} {}", title, tags); //~ ERROR cannot find value `title` in this scope [E0425]
}
