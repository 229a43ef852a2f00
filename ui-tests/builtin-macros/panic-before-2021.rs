// Before Rust 2021, `panic!` takes any value, and a lone string is not a format.
//@ edition: 2018
//@ check-pass
#![allow(non_fmt_panics)]

fn fail(code: u8) {
    match code {
        0 => panic!("{"),
        1 => panic!(code),
        2 => panic!("{}", code),
        _ => assert!(code > 9, "code {} of {}", code, 9,),
    }
}

fn main() {
    fail(0);
}
