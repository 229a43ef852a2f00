// Two functions cannot each ask whether the other's hidden type is `Send`.
fn spawn(_: impl Send) {}

fn ping() -> impl Clone {
    spawn(pong());
    1
}

fn pong() -> impl Clone {
    spawn(ping());
    //~^ ERROR cannot check whether the hidden type of opaque type satisfies auto traits
    2
}

fn main() {}
