// `+` needs an owned `String` on the left and a borrowed one on the right.
fn main() {
    let first = "Grace";
    let last = String::from("Hopper");
    let short = first + "!"; //~ ERROR cannot add `&str` to `&str` [E0369]
    let full = first + last; //~ ERROR cannot add `String` to `&str` [E0369]
}
