// A call is removed where its receiver already has the trait.
fn open(_path: impl AsRef<std::path::Path>) {}

fn main() {
    let name = String::from("notes.txt");
    open(name.chars()); //~ ERROR the trait bound `Chars<'_>: AsRef<Path>` is not satisfied [E0277]
    open(name.into_bytes());
    //~^ ERROR the trait bound `Vec<u8>: AsRef<Path>` is not satisfied [E0277]
}
