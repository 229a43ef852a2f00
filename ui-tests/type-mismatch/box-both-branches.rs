// Boxing is suggested for branches that implement the opaque type's trait.
trait Logger {}

struct Console;
struct Silent;

impl Logger for Console {}
impl Logger for Silent {}

fn console() -> impl Logger {
    Console
}

fn main() {
    let _ = if std::env::args().count() > 1 { console() } else { Silent };
    //~^ ERROR `if` and `else` have incompatible types [E0308]
}
