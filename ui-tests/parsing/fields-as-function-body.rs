// Fields in a function's body lack the name of their struct.
struct Timer {
    ticks: u32,
}

fn start() -> Timer { //~ ERROR struct literal body without path
    ticks: 0
}

fn main() {}
