// A name and a colon begin a path, unless a type and `=` show that `let` is missing.
fn configure() {
    retries: u8 = 3; //~ ERROR expected identifier, found `:`
}

fn main() {}
