// A trait alias holds when all its bounds do, and assuming it assumes them.

#![feature(trait_alias)]

use std::fmt::Debug;

trait Record = Clone + Debug;

fn log_twice<R: Record>(record: R) {
    println!("{:?} {:?}", record.clone(), record);
}

#[derive(Debug)]
struct Lock;

fn main() {
    log_twice("started");
    log_twice(Lock);
    //~^ ERROR the trait bound `Lock: Record` is not satisfied
}
