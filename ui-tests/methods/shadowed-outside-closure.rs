// A variable that a closure's parameter hides is not offered for the method that the parameter lacks.
fn main() {
    let lines = vec!["first"];
    let count = |lines: u8| lines.iter().count();
    //~^ ERROR no method named `iter` found for type `u8` in the current scope [E0599]
}
