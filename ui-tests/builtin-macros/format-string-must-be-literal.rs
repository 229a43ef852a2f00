// The format string is a literal, or a macro that gives one, which can then capture nothing.
fn main() {
    let greeting = "hello";
    println!(greeting); //~ ERROR format argument must be a string literal
    println!(concat!("{greeting}", "!")); //~ ERROR there is no argument named `greeting`
}
