// A missing first segment may be a module that has the rest of the path.
fn main() {
    let mut line = String::new();
    io::stdin().read_line(&mut line).unwrap();
    //~^ ERROR cannot find module or crate `io` in this scope [E0433]
}
