// Of all the goals that an unknown type leaves open, that of a formatted argument is reported.
fn main() {
    let basket = vec![]; //~ ERROR type annotations needed
    println!("{:?}", basket);
}
