// Only a trait's functions can be `final`.
#![feature(final_associated_functions)]

final fn shutdown() {}

final const RETRIES: u8 = 3;

final static BANNER: &str = "ready";

final type Port = u16;

fn main() {}
