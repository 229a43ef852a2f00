// Placeholders and arguments must pair up.
fn main() {
    let (name, score) = ("Ada", 97);
    println!("{} scored {}", name);
    //~^ ERROR 2 positional arguments in format string, but there is 1 argument
    println!("{}", name, score); //~ ERROR argument never used
    println!("{2}", name, score);
    //~^ ERROR invalid reference to positional argument 2 (there are 2 arguments)
    //~| ERROR multiple unused formatting arguments
    println!("{name}", name); //~ ERROR redundant argument
}
