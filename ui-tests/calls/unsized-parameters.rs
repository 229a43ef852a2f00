// Each parameter without a size is reported, even when they have one type.
fn longer(first: str, second: str) {}
//~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]
//~| ERROR the size for values of type `str` cannot be known at compilation time [E0277]

async fn send(body: [u8]) {}
//~^ ERROR the size for values of type `[u8]` cannot be known at compilation time [E0277]
//~| ERROR the size for values of type `[u8]` cannot be known at compilation time [E0277]

fn main() {}
