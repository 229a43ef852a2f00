// A bare trait as a type is only a warning in the old editions.
//@ check-pass
//@ edition: 2015
trait Task {}

struct Queue {
    pending: Vec<Box<Task>>,
    //~^ WARN trait objects without an explicit `dyn` are deprecated [bare_trait_objects]
    //~| WARN this is accepted in the current edition (Rust 2015) but is a hard error in Rust 2021!
}

fn submit(task: &Task) {}
//~^ WARN trait objects without an explicit `dyn` are deprecated [bare_trait_objects]
//~| WARN this is accepted in the current edition (Rust 2015) but is a hard error in Rust 2021!

fn main() {}
