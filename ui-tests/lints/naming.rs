// Each kind of name has its case.
//@ check-pass
const maxRetries: u8 = 3;
//~^ WARN constant `maxRetries` should have an upper case name [non_upper_case_globals]

struct Request {
    bodyText: String,
    //~^ WARN structure field `bodyText` should have a snake case name [non_snake_case]
}

fn sendAll(Type: u8) -> u8 {
//~^ WARN function `sendAll` should have a snake case name [non_snake_case]
//~| WARN variable `Type` should have a snake case name [non_snake_case]
    let Attempts = maxRetries;
    //~^ WARN variable `Attempts` should have a snake case name [non_snake_case]
    Attempts + Type
}

fn main() {}
