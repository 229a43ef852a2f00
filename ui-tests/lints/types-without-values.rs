// A variant that can have no values needs no arm, and a value of an empty type matches none.
//@ check-pass
#![warn(unreachable_patterns)]
use std::convert::Infallible;

fn settle(outcome: Result<u32, Infallible>) -> u32 {
    let Ok(amount) = outcome else { return 0 };
    //~^ WARN irrefutable `let...else` pattern [irrefutable_let_patterns]
    amount
}

fn absurd(never: Infallible) -> u32 {
    match never {
        _ => 0, //~ WARN unreachable pattern [unreachable_patterns]
    }
}

fn main() {}
