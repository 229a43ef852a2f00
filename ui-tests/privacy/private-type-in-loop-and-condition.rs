// A loop over a private type is blamed at what it iterates, and an `if let` at its value before its pattern.
mod vault {
    struct Key;

    #[allow(private_interfaces)]
    pub fn keys() -> Vec<Key> {
        Vec::new()
    }
}

fn main() {
    for _key in vault::keys() {} //~ ERROR type `Key` is private

    if let Some(_) = vault::keys().pop() {}
    //~^ ERROR type `Key` is private
    //~| ERROR type `Key` is private
}
