// A value cannot be dropped if there is no end to the types that it owns.
#![recursion_limit = "24"]

struct Quoted<T>(T);

enum Reply<T> {
    Text(T),
    Nested(Box<Reply<Quoted<T>>>),
}

fn peek(_reply: &Reply<u8>) {}

fn main() {
    let reply = Reply::Text(1u8); //~ ERROR overflow while adding drop-check rules
    peek(&reply);
}
