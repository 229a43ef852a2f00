// Before edition 2021, the lone argument of a panic is not a format string.
//@ check-pass
//@ edition: 2018
fn fail(code: u32, reason: String) {
    match code {
        0 => panic!(code), //~ WARN panic message is not a string literal [non_fmt_panics]
        1 => panic!("no slot for {}"),
        //~^ WARN panic message contains an unused formatting placeholder [non_fmt_panics]
        2 => panic!(format!("code {}", code)),
        //~^ WARN panic message is not a string literal [non_fmt_panics]
        _ => assert!(code > 9, reason),
        //~^ WARN panic message is not a string literal [non_fmt_panics]
    }
}

fn main() {}
