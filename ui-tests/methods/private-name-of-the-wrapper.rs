// `Option` has a private `len`, but the one that was meant belongs to the value inside.
fn main() {
    let nickname = Some(String::from("Ada"));
    println!("{}", nickname.len()); //~ ERROR method `len` is private
}
