// A constant that panics stops the build.
const QUEUE_LENGTH: usize = 12;

const _: () = assert!(QUEUE_LENGTH & (QUEUE_LENGTH - 1) == 0, "the length must be a power of two");
//~^ ERROR evaluation panicked: the length must be a power of two [E0080]
const _: () = assert!(QUEUE_LENGTH > 16);
//~^ ERROR evaluation panicked: assertion failed: QUEUE_LENGTH > 16 [E0080]

fn main() {}
