// A path, unlike a method call, does not look through `Deref`.
fn main() {
    String::trim(&String::new());
    //~^ ERROR no function or associated item named `trim` found for struct `String` in the current scope [E0599]
    Vec::<u8>::contains(&vec![], &1);
    //~^ ERROR no function or associated item named `contains` found for struct `Vec<u8>` in the current scope [E0599]
}
