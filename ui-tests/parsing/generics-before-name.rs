// Generic parameters follow the name of their item.
struct<T> Stack { //~ ERROR expected identifier, found `<`
    items: Vec<T>,
}

fn main() {}
