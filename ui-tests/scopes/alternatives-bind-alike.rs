// Every alternative of a pattern binds the same names in the same way.
enum Event {
    Click(u32),
    Scroll(u32),
    Idle,
}

fn handle(event: Event, last: Option<u32>) {
    match event {
        Event::Click(amount) | Event::Scroll(amuont) => {}
        //~^ ERROR variable `amuont` is not bound in all patterns [E0408]
        //~| ERROR variable `amount` is not bound in all patterns [E0408]
        Paused | Event::Click(_) => {}
        //~^ ERROR variable `Paused` is not bound in all patterns [E0408]
    }
    match last {
        Nome | Some(0) => {} //~ ERROR variable `Nome` is not bound in all patterns [E0408]
        _ => {}
    }
}

fn main() {}
