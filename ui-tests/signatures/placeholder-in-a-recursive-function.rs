// A `_` return type that its own body depends on is one error, and not a cycle too.
fn countdown(from: u8) -> _ {
//~^ ERROR the placeholder `_` is not allowed within types on item signatures for return types [E0121]
    if from == 0 { 0u8 } else { countdown(from - 1) }
}

fn main() {}
