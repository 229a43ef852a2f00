// A missing or needless `&` or `*` is suggested.
fn by_reference(name: &String) {}
fn by_value(count: u32) {}

fn main() {
    by_reference(String::new()); //~ ERROR mismatched types [E0308]
    by_value(&1); //~ ERROR mismatched types [E0308]
    let boxed = Box::new(2);
    by_value(boxed); //~ ERROR mismatched types [E0308]
}
