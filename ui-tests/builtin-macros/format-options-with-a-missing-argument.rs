// Any flag, width or precision in the string adds a pointer to the documentation of flags.
fn main() {
    let totals = [3, 4];
    println!("{:#?} of {}", totals);
    //~^ ERROR 2 positional arguments in format string, but there is 1 argument
}
