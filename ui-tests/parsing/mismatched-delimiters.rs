// A file whose delimiters do not pair is not parsed.
fn main() {
    let totals = [(1, 2), (3, 4]; //~ ERROR mismatched closing delimiter: `]`
}
