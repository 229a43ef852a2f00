// A value that is marked `must_use`, or comes from a function that is, may not be dropped unseen.
//@ check-pass
#![warn(unused_must_use)]

#[must_use = "the old value is unchanged"]
fn doubled(value: u32) -> u32 {
    value * 2
}

fn main() {
    doubled(2);
    "7".parse::<u8>();
    [1, 2].iter().map(|each| each + 1);
    1 + 2;
    let _ = doubled(3);
}
