// A future whose output is the expected type wants an `.await`.
async fn fetch_count() -> u32 {
    3
}

async fn report() {
    let _count: u32 = fetch_count(); //~ ERROR mismatched types [E0308]
}

fn main() {}
