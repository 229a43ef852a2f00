// Only types and traits may give their parameters defaults.
fn parse_all<Number = i32>(_text: &str) {}

fn pad<const WIDTH: usize = 8>(_text: &str) {}

fn main() {}
