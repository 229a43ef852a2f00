// A sum may be of many types, whatever its terms are.
fn main() {
    let total = [1u32, 2, 3].iter().sum(); //~ ERROR type annotations needed [E0283]
}
