// The same holds between modules, with braces too.
mod auth {
    pub struct Verified {
        private: (),
    }

    pub trait Handler {
        fn handle(&self, proof: Verified);
    }
}

fn bypass(handler: &impl auth::Handler) {
    handler.handle(auth::Verified { private: () });
    //~^ ERROR field `private` of struct `Verified` is private [E0451]
}

fn main() {}
