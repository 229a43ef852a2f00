// A captured variable does not count as a used argument, and a redundant one goes with its comma.
fn main() {
    let (name, age) = ("Ada", 36);
    println!("{name} is ", age); //~ ERROR argument never used
    println!("{name} is {}", age, name); //~ ERROR redundant argument
    println!("{name} is {age}", name, age); //~ ERROR redundant arguments
}
