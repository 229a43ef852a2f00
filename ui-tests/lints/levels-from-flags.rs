// A flag's level says where it came from.
//@ compile-flags: -D nonstandard-style -F while-true
struct point;

fn main() {
    while true {}
}
