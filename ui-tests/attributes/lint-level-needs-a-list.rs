// A lint level names its lints in parentheses.
#[allow] //~ ERROR malformed `allow` attribute input
fn draft() {}

fn main() {}
