// `final` means nothing on an impl's method.
#![feature(final_associated_functions)]

trait Greeter {
    fn greet(&self) -> String;
}

struct English;

impl Greeter for English {
    final fn greet(&self) -> String {
    //~^ ERROR `final` is only allowed on associated functions in traits
        "hello".to_owned()
    }
}

fn main() {}
