// Two types of one name in one function get no note on where each is from.
fn main() {
    struct Id;
    let outer = Id;
    {
        struct Id;
        let _: Id = outer; //~ ERROR mismatched types [E0308]
    }
}
