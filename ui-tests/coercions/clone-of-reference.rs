// Cloning through a reference to a type that is not `Clone` copies the reference.
struct Ticket;

fn duplicate(ticket: &Ticket) -> Ticket {
    ticket.clone() //~ ERROR mismatched types [E0308]
}

fn main() {}
