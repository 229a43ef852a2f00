// A trait that outlives two lifetimes does not say which its objects have.
trait Bridge<'near, 'far>: 'near + 'far {}

struct Crossing<'near, 'far> {
    bridge: Box<dyn Bridge<'near, 'far>>,
    //~^ ERROR ambiguous lifetime bound, explicit lifetime bound required [E0227]
}

fn main() {}
