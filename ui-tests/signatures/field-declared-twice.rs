// Fields of one struct or variant have distinct names.
struct Account {
    owner: String,
    balance: i64,
    owner: u32, //~ ERROR field `owner` is already declared [E0124]
}

fn main() {}
