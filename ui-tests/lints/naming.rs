// Each kind of name has its case.
//@ check-pass
const maxRetries: u8 = 3;

struct Request {
    bodyText: String,
}

fn sendAll(Type: u8) -> u8 {
    let Attempts = maxRetries;
    Attempts + Type
}

fn main() {}
