// A denied lint fails the check, and the later lints still run.
#![deny(non_camel_case_types)]
#![warn(dead_code)]

struct http_client;
//~^ ERROR type `http_client` should have an upper camel case name [non_camel_case_types]
//~| WARN struct `http_client` is never constructed [dead_code]

fn main() {}
