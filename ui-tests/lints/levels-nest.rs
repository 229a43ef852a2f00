// The innermost attribute decides, and a group sets each of its lints.
#![deny(nonstandard_style)]

struct http_client;

#[allow(non_camel_case_types)]
mod ffi {
    pub struct size_t;

    #[warn(non_camel_case_types, reason = "new types follow the house style")]
    pub struct handle_t;
}

fn main() {}
