// A `..` among too many arguments is explained as a range, wherever it stands.
struct Pair(u8, u8);

fn main() {
    Pair(1, 2, ..); //~ ERROR this struct takes 2 arguments but 3 arguments were supplied [E0061]
    Pair(.., 1, 2); //~ ERROR this struct takes 2 arguments but 3 arguments were supplied [E0061]
}
