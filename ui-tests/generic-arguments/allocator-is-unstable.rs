// The second parameter of `Vec` is unstable, and is more likely meant as part of a tuple.
type Scores = Vec<String, u32>; //~ ERROR use of unstable library feature `allocator_api` [E0658]

fn main() {}
