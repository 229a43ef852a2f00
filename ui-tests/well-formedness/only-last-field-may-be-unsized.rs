// And only in a struct.
struct Record {
    name: str,
    body: [u8],
}

enum Value {
    Text(str),
}

fn main() {}
