// An item that exists but is private is pointed out, and not offered as an import.
mod vault {
    struct Key;
    fn unlock() {}
}

fn main() {
    let _key: Key; //~ ERROR cannot find type `Key` in this scope [E0425]
    unlock(); //~ ERROR cannot find function `unlock` in this scope [E0425]
}
