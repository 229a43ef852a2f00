// Without a semicolon, a line that begins with `*` multiplies the line before it.
fn reset(counter: &mut u32) {
    drop(1)
    *counter = 0; //~ ERROR invalid left-hand side of assignment [E0070]
}

fn main() {}
