// A flag's level says where it came from.
//@ compile-flags: -D nonstandard-style -F while-true
struct point; //~ ERROR type `point` should have an upper camel case name [non_camel_case_types]

fn main() {
    while true {} //~ ERROR denote infinite loops with `loop { ... }` [while_true]
}
