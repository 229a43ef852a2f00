// The name that is made up for an elided lifetime of a `dyn Fn` shows in its arguments only.
fn trimmer() -> Box<dyn Fn(&str) -> &str> {
    Box::new(str::trim)
}

fn main() {
    let _width: usize = trimmer(); //~ ERROR mismatched types
}
