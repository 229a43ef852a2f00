// An impl may not demand one lifetime of two parameters where the trait lets them differ.
trait Choose {
    fn pick<'a>(hint: &str, value: &'a str) -> &'a str;
}
struct Last;
impl Choose for Last {
    fn pick<'a>(_hint: &'a str, value: &'a str) -> &'a str {
    //~^ ERROR `impl` item signature doesn't match `trait` item signature
        value
    }
}

fn main() {}
