// `--cap-lints` wins over any attribute.
//@ check-pass
//@ compile-flags: --cap-lints warn
#![forbid(non_camel_case_types)]

struct point; //~ WARN type `point` should have an upper camel case name [non_camel_case_types]

fn main() {}
