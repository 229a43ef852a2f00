// A left side in error matches the only bound for its operator, which then decides the type of the right side.
fn is_over<K: Ord>(key: K) -> bool {
    count > 10
    //~^ ERROR cannot find value `count` in this scope [E0425]
    //~| ERROR mismatched types [E0308]
}

fn main() {}
