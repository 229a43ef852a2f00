// A variant with named fields is no value, and a parameter's associated type is no struct.
enum Event {
    Click { x: i32, y: i32 },
}

fn make<I: Iterator>() {
    let event = Event::Click; //~ ERROR expected value, found struct variant `Event::Click` [E0533]
    let item = I::Item {};
    //~^ ERROR expected struct, variant or union type, found associated type [E0071]
}

fn main() {}
