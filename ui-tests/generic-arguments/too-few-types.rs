// A type needs an argument for each parameter that has no default.
struct Table<Key, Value, Hasher = ()>(Key, Value, Hasher);

struct Library {
    by_title: Table<String>,
    by_author: Table,
    shelves: Vec,
}

fn main() {}
