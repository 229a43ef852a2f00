// A value that is marked `must_use`, or comes from a function that is, may not be dropped unseen.
//@ check-pass
#![warn(unused_must_use)]

#[must_use = "the old value is unchanged"]
fn doubled(value: u32) -> u32 {
    value * 2
}

fn main() {
    doubled(2); //~ WARN unused return value of `doubled` that must be used [unused_must_use]
    "7".parse::<u8>(); //~ WARN unused `Result` that must be used [unused_must_use]
    [1, 2].iter().map(|each| each + 1); //~ WARN unused `Map` that must be used [unused_must_use]
    1 + 2; //~ WARN unused arithmetic operation that must be used [unused_must_use]
    let _ = doubled(3);
}
