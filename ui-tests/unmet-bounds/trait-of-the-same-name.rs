// A type may implement another trait than the one meant, of the same name.
use std::io;

fn log(_sink: &mut impl io::Write) {}

mod v1 {
    pub trait Plugin {}
}
mod v2 {
    pub trait Plugin {}
}

struct Spellcheck;
impl v1::Plugin for Spellcheck {}

fn load(_plugin: impl v2::Plugin) {}

fn main() {
    log(&mut String::new());
    //~^ ERROR the trait bound `String: std::io::Write` is not satisfied [E0277]
    load(Spellcheck); //~ ERROR the trait bound `Spellcheck: v2::Plugin` is not satisfied [E0277]
}
