// An impl's clauses cannot name a type that it leaves out.
trait Handler {
    type Request;
}

impl<F> Handler for F where F: Fn(Self::Request) {}
//~^ ERROR cycle detected when computing whether `<impl at

fn main() {}
