// One lifetime should be spelt one way.
//@ check-pass
fn letters(text: &str) -> std::str::Chars {
//~^ WARN hiding a lifetime that's elided elsewhere is confusing [mismatched_lifetime_syntaxes]
    text.chars()
}

fn trimmed<'a>(text: &'a str) -> &str {
//~^ WARN eliding a lifetime that's named elsewhere is confusing [mismatched_lifetime_syntaxes]
    text.trim()
}

fn main() {}
