// The receiver's dereferences may not pass the recursion limit, even if the method is found before it.
#![recursion_limit = "4"]

struct Ticket;

impl Ticket {
    fn punch(&self) {}
}

fn main() {
    let passed_on = &&&&&Ticket;
    passed_on.punch();
    //~^ ERROR reached the recursion limit while auto-dereferencing `Ticket` [E0055]
}
