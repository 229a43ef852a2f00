// A type needs an argument for each parameter that has no default.
struct Table<Key, Value, Hasher = ()>(Key, Value, Hasher);

struct Library {
    by_title: Table<String>,
    //~^ ERROR struct takes at least 2 generic arguments but 1 generic argument was supplied [E0107]
    by_author: Table, //~ ERROR missing generics for struct `Table` [E0107]
    shelves: Vec, //~ ERROR missing generics for struct `Vec` [E0107]
}

fn main() {}
