// One colon where two were meant.
struct Inventory {
    counts: Vec<std::num:NonZeroU8>, //~ ERROR path separator must be a double colon
}

fn main() {
    std::mem:drop(1); //~ ERROR path separator must be a double colon
}
