// The semicolon to remove may follow a macro call.
fn version() -> u32 { //~ ERROR mismatched types [E0308]
    macro_rules! current {
        () => {
            3u32
        };
    }
    current!();
}

fn main() {}
