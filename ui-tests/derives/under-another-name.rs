// `derive` and the traits that it is given are resolved as any macro is.
//@ check-pass
use std::default::Default as Fallback;
use std::prelude::v1::derive as implement;

#[implement(Debug, Fallback)]
enum Theme {
    #[default]
    Light,
}

#[std::prelude::v1::derive(core::clone::Clone, PartialEq)]
struct Accent(u8);

fn main() {
    println!("{:?} {}", Theme::default(), Accent(1).clone() == Accent(1));
}
