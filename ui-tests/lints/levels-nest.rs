// The innermost attribute decides, and a group sets each of its lints.
#![deny(nonstandard_style)]

struct http_client;
//~^ ERROR type `http_client` should have an upper camel case name [non_camel_case_types]

#[allow(non_camel_case_types)]
mod ffi {
    pub struct size_t;

    #[warn(non_camel_case_types, reason = "new types follow the house style")]
    pub struct handle_t;
    //~^ WARN type `handle_t` should have an upper camel case name [non_camel_case_types]
}

fn main() {}
