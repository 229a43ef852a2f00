// Where a bound in scope names an unknown type, no unmet bound is reported, though a mismatch still is.
fn duplicate<T: Copy>(_value: T) {}

fn store<Name: Into<Strng>>(name: Name) {
    //~^ ERROR cannot find type `Strng`
    duplicate(name);
    let _count: u8 = "one"; //~ ERROR mismatched types
}

fn main() {}
