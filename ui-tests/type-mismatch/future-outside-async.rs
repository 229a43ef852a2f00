// `.await` is suggested only where it is allowed.
async fn fetch() -> u32 {
    7
}

fn blocking() {
    let _: u32 = fetch(); //~ ERROR mismatched types [E0308]
}

fn spawned() {
    let _ = async {
        let _: u32 = fetch(); //~ ERROR mismatched types [E0308]
    };
}

fn main() {}
