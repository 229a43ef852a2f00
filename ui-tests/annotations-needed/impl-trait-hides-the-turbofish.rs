// No turbofish is suggested for a function with an `impl Trait` argument.
fn store<Format>(_: impl AsRef<str>) {}

fn main() {
    store("notes.txt"); //~ ERROR type annotations needed [E0282]
}
