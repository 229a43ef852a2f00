// Only what `main` can reach is live, and derived `Clone` and `Debug` do not count as reading a field.
//@ check-pass
#![warn(dead_code)]

#[derive(Debug, Clone)]
struct Ticket {
    seat: u32,
    price: u32, //~ WARN field `price` is never read [dead_code]
}

enum Class {
    Economy,
    Business(u8), //~ WARN variant `Business` is never constructed [dead_code]
}

struct Tagged<T>(T, String); //~ WARN field `1` is never read [dead_code]

trait Refund { //~ WARN trait `Refund` is never used [dead_code]
    fn refund(&self) -> u32;
}

impl Refund for Ticket {
    fn refund(&self) -> u32 {
        fee()
    }
}

impl Ticket {
    fn upgrade(&mut self) {}
    //~^ WARN associated items `upgrade` and `LIMIT` are never used [dead_code]
    const LIMIT: u32 = 9;
}

fn fee() -> u32 { //~ WARN function `fee` is never used [dead_code]
    5
}

fn main() {
    let ticket = Ticket { seat: 1, price: 80 };
    println!("{:?} {}", ticket.clone(), ticket.seat);
    let _ = (Class::Economy, Tagged(1, String::new()));
}
