// The result of `await` is coerced on the spot, so a borrow of it is not dereferenced further.
async fn load() -> Box<u32> {
    Box::new(1)
}

async fn run() {
    let value: &u32 = &load().await; //~ ERROR mismatched types [E0308]
}

fn main() {}
