// A value whose type only holds an error still fails to fit, in silence, and the variable keeps its declared type.
fn main() {
    let retries: u8 = Some(configured);
    //~^ ERROR cannot find value `configured` in this scope [E0425]
    retries.reset();
    //~^ ERROR no method named `reset` found for type `u8` in the current scope [E0599]
}
