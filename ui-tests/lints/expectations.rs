// `expect` silences a lint, and warns if there was none.
//@ check-pass
#[expect(non_snake_case)]
fn parseHeader() {}

#[expect(non_snake_case, reason = "named as in the specification")]
//~^ WARN this lint expectation is unfulfilled [unfulfilled_lint_expectations]
fn parse_body() {}

fn main() {}
