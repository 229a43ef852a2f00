// The value of an associated type must meet its declared lifetime bound.

trait Task {
    type Output: 'static;
}

impl<'a> Task for &'a String {
    type Output = &'a str;
    //~^ ERROR the type `&'a str` does not fulfill the required lifetime
}

fn main() {}
