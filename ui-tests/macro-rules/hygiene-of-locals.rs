// A name in a macro's body does not see the caller's variables.
macro_rules! bump {
    () => { counter += 1 }; //~ ERROR cannot find value `counter` in this scope [E0425]
}

fn main() {
    let mut counter = 0;
    bump!();
}
