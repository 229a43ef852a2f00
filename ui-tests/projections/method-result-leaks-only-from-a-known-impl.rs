// An `impl Trait` in a trait is `Send` only where the impl, and so the hidden type, is known.
trait Feed {
    fn items(&self) -> impl Iterator<Item = u8>;
}
impl Feed for u8 {
    fn items(&self) -> impl Iterator<Item = u8> {
        0..*self
    }
}

fn spawn(_: impl Send) {}

fn known() {
    spawn(3u8.items());
}

fn unknown(feed: impl Feed) {
    spawn(feed.items());
    //~^ ERROR `impl Iterator<Item = u8>` cannot be sent between threads safely [E0277]
}

fn main() {}
