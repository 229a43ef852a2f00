// `expect` silences a lint, and warns if there was none.
//@ check-pass
#[expect(non_snake_case)]
fn parseHeader() {}

#[expect(non_snake_case, reason = "named as in the specification")]
fn parse_body() {}

fn main() {}
