// In 2024, what has looked through a reference may not also say `mut`, `ref` or `&`.
//@ edition: 2024
fn bump(entry: &(u32, &str)) {
    let (mut count, _) = entry;
    //~^ ERROR cannot mutably bind by value within an implicitly-borrowing pattern
}

fn borrow(entry: &(u32, &str)) {
    let (ref count, _) = entry;
    //~^ ERROR cannot explicitly borrow within an implicitly-borrowing pattern
}

fn copy(entry: &(u32, &u8)) {
    let (count, &flags) = entry;
    //~^ ERROR cannot explicitly dereference within an implicitly-borrowing pattern
}

fn main() {}
