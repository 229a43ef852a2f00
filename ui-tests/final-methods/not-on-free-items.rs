// Only a trait's functions can be `final`.
#![feature(final_associated_functions)]

final fn shutdown() {} //~ ERROR `final` is only allowed on associated functions in traits

final const RETRIES: u8 = 3; //~ ERROR `final` is only allowed on associated functions in traits

final static BANNER: &str = "ready"; //~ ERROR a static item cannot be `final`

final type Port = u16; //~ ERROR `final` is only allowed on associated functions in traits

fn main() {}
