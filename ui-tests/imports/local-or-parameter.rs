// An import never names a local or a generic parameter, even if an item of that name is in reach.
mod limit {}
struct Item;

fn fill<Item>() {
    use Item as Element; //~ ERROR imports cannot refer to type parameters
}

fn main() {}
