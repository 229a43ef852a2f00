// Neither an auto trait's impl nor a negative one can be `default`.
#![feature(specialization, negative_impls)]
#![allow(incomplete_features)]

struct Handle(*mut u8);

default unsafe impl Send for Handle {}

trait Portable {}

default impl !Portable for Handle {}

fn main() {}
