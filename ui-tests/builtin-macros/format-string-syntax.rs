// A fault in a format string is pointed at within the string.
fn main() {
    let point = (1, 2);
    println!("x = {point.0}"); //~ ERROR invalid format string: tuple index access isn't supported
    println!("tab\t{"); //~ ERROR invalid format string: expected `}` but string was terminated
    println!("}"); //~ ERROR invalid format string: unmatched `}` found
    println!("{point:y}");
    //~^ ERROR unknown format trait `y`
    //~| ERROR `({integer}, {integer})` doesn't implement `std::fmt::Display` [E0277]
}
