// Two arguments for one tuple parameter only lack their parentheses.
fn main() {
    let mut corners: Vec<(i32, i32)> = Vec::new();
    corners.push(0, 10); //~ ERROR method takes 1 argument but 2 arguments were supplied [E0061]
}
