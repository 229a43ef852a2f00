// The directives of `printf` and of the shell are translated.
fn main() {
    println!("%s costs %.2f", "tea", 2.5); //~ ERROR multiple unused formatting arguments
    println!("Hello, $USER", USER = "ada"); //~ ERROR named argument never used
}
