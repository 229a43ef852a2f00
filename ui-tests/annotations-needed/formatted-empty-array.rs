// An unknown part of a formatted value is reported as such, before the formatting trait is.
fn main() {
    println!("{:?}", []); //~ ERROR type annotations needed [E0282]
}
