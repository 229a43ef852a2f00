// A value in an `if` statement is not returned by being there.
fn check(age: u32) -> Result<u32, String> {
    if age > 150 {
        Err(String::from("too old")) //~ ERROR mismatched types [E0308]
    }
    Ok(age)
}

fn main() {}
