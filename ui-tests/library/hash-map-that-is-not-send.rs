// The notes on why a hash table lacks an auto trait go through the types of the crate that implements it.
use std::cell::Cell;
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

fn hand_over<T: Send>(_: T) {}
fn share<T: Sync>(_: &T) {}

fn main() {
    hand_over(HashMap::<u32, String>::new());
    hand_over(HashSet::<Rc<str>>::new()); //~ ERROR `Rc<str>` cannot be sent between threads safely
    share(&HashMap::<u32, Cell<u8>>::new()); //~ ERROR `Cell<u8>` cannot be shared between threads safely
}
