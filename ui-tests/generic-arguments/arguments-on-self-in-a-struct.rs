// `Self` takes no arguments in a struct's own fields, and the note shows what it stands for.
struct Chain<T> {
    value: T,
    next: Option<Box<Self<T>>>, //~ ERROR type arguments are not allowed on self type [E0109]
}

fn main() {}
