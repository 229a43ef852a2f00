// And only in a struct.
struct Record {
    name: str,
    //~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]
    body: [u8],
}

enum Value {
    Text(str),
    //~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]
}

fn main() {}
