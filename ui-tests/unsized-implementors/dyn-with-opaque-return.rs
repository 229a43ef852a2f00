// E0038: each impl would return a type of its own.
trait Feed {
    async fn refresh(&self);
}

trait Listing {
    fn entries(&self) -> impl Iterator<Item = String>;
}

fn poll(feed: &dyn Feed) {}

fn print(listing: &dyn Listing) {}

fn main() {}
