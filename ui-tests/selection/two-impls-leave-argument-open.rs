// With two impls that fit, nothing decides the trait's argument.

trait Encode<Format> {
    fn encode(&self) {}
}

struct Json;
struct Csv;
struct Reading;

impl Encode<Json> for Reading {}
impl Encode<Csv> for Reading {}

fn main() {
    Reading.encode();
    //~^ ERROR type annotations needed
}
