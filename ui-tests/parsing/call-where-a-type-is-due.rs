// A call of an associated function in a type is taken for return type notation.
fn main() {
    let names: Vec::new();
    //~^ ERROR return type notation arguments must be elided with `..`
    //~| ERROR return type notation not allowed in this position yet
    let label: String::from(name);
    //~^ ERROR cannot find type `name` in this scope [E0425]
    //~| ERROR argument types not allowed with return type notation
    //~| ERROR return type notation not allowed in this position yet
}
