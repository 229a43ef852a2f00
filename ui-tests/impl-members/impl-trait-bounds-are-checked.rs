// A type that breaks the bounds is an error, as is a plain function for an `async` one.
trait Service {
    fn handle(&self) -> impl Copy;
    async fn ready(&self) -> bool;
}

impl Service for () {
    fn handle(&self) -> String { String::new() }
    fn ready(&self) -> bool { true }
}

fn main() {}
