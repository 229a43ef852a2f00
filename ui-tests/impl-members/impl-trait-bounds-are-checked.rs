// A type that breaks the bounds is an error, as is a plain function for an `async` one.
trait Service {
    fn handle(&self) -> impl Copy;
    async fn ready(&self) -> bool;
}

impl Service for () {
    fn handle(&self) -> String { String::new() }
    //~^ ERROR the trait bound `String: Copy` is not satisfied [E0277]
    fn ready(&self) -> bool { true }
    //~^ ERROR method should be `async` or return a future, but it is synchronous
}

fn main() {}
