// A literal or a pattern may not name a private field, nor take one from a base.
mod auth {
    #[derive(Default)]
    pub struct Session {
        pub user: String,
        token: u64,
    }
}

use auth::Session;

fn main() {
    let forged = Session { user: String::new(), token: 1 };
    //~^ ERROR field `token` of struct `Session` is private [E0451]
    let _copy = Session { user: String::new(), ..Session::default() };
    //~^ ERROR field `token` of struct `Session` is private [E0451]
    let Session { token: _, .. } = forged;
    //~^ ERROR field `token` of struct `Session` is private [E0451]
}
