// A type parameter that is used as a value was perhaps meant to be a const parameter.
fn padded<Width>() {
    let _columns = 2 * Width; //~ ERROR expected value, found type parameter `Width` [E0423]
}

fn main() {}
