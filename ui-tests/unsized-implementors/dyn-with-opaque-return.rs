// E0038: each impl would return a type of its own.
trait Feed {
    async fn refresh(&self);
}

trait Listing {
    fn entries(&self) -> impl Iterator<Item = String>;
}

fn poll(feed: &dyn Feed) {} //~ ERROR the trait `Feed` is not dyn compatible [E0038]

fn print(listing: &dyn Listing) {} //~ ERROR the trait `Listing` is not dyn compatible [E0038]

fn main() {}
