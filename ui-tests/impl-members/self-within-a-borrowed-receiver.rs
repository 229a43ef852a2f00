// `Self` counts as unborrowed where it is only part of what a reference points at.
use std::rc::Rc;

trait Named {
    fn name<'a>(self: &'a Rc<Self>) -> &'static str;
}

impl Named for String {
    fn name<'a>(self: &'a Rc<Self>) -> &'a str {
    //~^ ERROR `impl` item signature doesn't match `trait` item signature
        self
    }
}

fn main() {}
