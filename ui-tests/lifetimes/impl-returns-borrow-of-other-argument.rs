// An impl may not tie its result to an argument that the trait leaves free.

trait Lookup {
    fn find(&self, key: &str) -> &str;
}

struct Echo;

impl Lookup for Echo {
    fn find<'a>(&self, key: &'a str) -> &'a str {
    //~^ ERROR `impl` item signature doesn't match `trait` item signature
        key
    }
}

fn main() {}
