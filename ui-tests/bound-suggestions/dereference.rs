// An argument or operand is dereferenced until it has the trait.
use std::ops::Deref;

trait Port {}
impl Port for u16 {}

trait Named {}
struct User;
impl Named for &User {}

struct Session(User);
impl Deref for Session {
    type Target = User;
    fn deref(&self) -> &User {
        &self.0
    }
}

fn listen(_port: impl Port) {}
fn greet(_who: impl Named) {}

fn main() {
    let port = &8080_u16;
    listen(port); //~ ERROR the trait bound `&u16: Port` is not satisfied [E0277]
    let session = Session(User);
    greet(&session); //~ ERROR the trait bound `&Session: Named` is not satisfied [E0277]
    let _ = port == 80; //~ ERROR can't compare `&u16` with `{integer}` [E0277]
    let _ = 80_u16 < port; //~ ERROR mismatched types [E0308]
    let _ = &&1_u8 == &1_u8; //~ ERROR can't compare `&u8` with `u8` [E0277]
    let _ = [1, 2].iter().filter(|n| n > 1); //~ ERROR mismatched types [E0308]
}
