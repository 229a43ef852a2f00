// A method that just one variant's payload has is pointed out, for any enum.
enum Reply {
    Text(String),
    Code(u16),
}

fn main() {
    Reply::Code(404).trim();
    //~^ ERROR no method named `trim` found for enum `Reply` in the current scope [E0599]
    let parsed: Result<u8, String> = Ok(1);
    parsed.trim();
    //~^ ERROR no method named `trim` found for enum `Result<T, E>` in the current scope [E0599]
}
