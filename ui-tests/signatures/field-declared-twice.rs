// Fields of one struct or variant have distinct names.
struct Account {
    owner: String,
    balance: i64,
    owner: u32,
}

fn main() {}
