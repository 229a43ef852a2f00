// A variable has one type in all the alternatives of a pattern.
fn code(outcome: Result<u8, i64>) {
    let (Ok(code) | Err(code)) = outcome; //~ ERROR mismatched types [E0308]
}

fn main() {}
