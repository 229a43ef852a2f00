// A function without `self` is not a method.
struct Clock<T>(T);

impl<T> Clock<T> {
    fn now() -> u64 {
        0
    }

    fn compare(clock: &Self, other: u64) -> bool {
        true
    }
}

trait Zone {
    fn offset() -> i32;
}

impl<T> Zone for Clock<T> {
    fn offset() -> i32 {
        0
    }
}

fn generic<Z: Zone>(zone: Z) -> i32 {
    zone.offset()
    //~^ ERROR no method named `offset` found for type parameter `Z` in the current scope [E0599]
}

fn main() {
    let clock = Clock(1u8);
    clock.now();
    //~^ ERROR no method named `now` found for struct `Clock<u8>` in the current scope [E0599]
    clock.compare(3);
    //~^ ERROR no method named `compare` found for struct `Clock<u8>` in the current scope [E0599]
    clock.offset();
    //~^ ERROR no method named `offset` found for struct `Clock<T>` in the current scope [E0599]
    Box::new(Clock("a")).now();
    //~^ ERROR no method named `now` found for struct `Box<Clock<&str>>` in the current scope [E0599]
}
