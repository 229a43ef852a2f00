// `break` and `continue` need a loop around them, in the same function or closure.
fn main() {
    for attempt in 0..3 {
        let give_up = || break; //~ ERROR `break` inside of a closure [E0267]
        break attempt; //~ ERROR `break` with value from a `for` loop [E0571]
    }
    continue; //~ ERROR `continue` outside of a loop [E0268]
}
