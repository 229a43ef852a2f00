// One lifetime should be spelt one way.
//@ check-pass
fn letters(text: &str) -> std::str::Chars {
    text.chars()
}

fn trimmed<'a>(text: &'a str) -> &str {
    text.trim()
}

fn main() {}
