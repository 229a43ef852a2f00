// A missing field is reported with the type that the path gives, before the other fields have had their say.
struct Entry<Key, Value> {
    key: Key,
    value: Value,
}

fn main() {
    Entry { key: "port" }; //~ ERROR missing field `value` in initializer of `Entry<_, _>` [E0063]
    Entry { key: "port", data: 80 };
    //~^ ERROR struct `Entry<&str, _>` has no field named `data` [E0560]
}
