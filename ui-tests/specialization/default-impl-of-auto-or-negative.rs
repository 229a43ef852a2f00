// Neither an auto trait's impl nor a negative one can be `default`.
#![feature(specialization, negative_impls)]
#![allow(incomplete_features)]

struct Handle(*mut u8);

default unsafe impl Send for Handle {}
//~^ ERROR impls of auto traits cannot be default
//~| ERROR `Handle` cannot be sent between threads safely [E0277]

trait Portable {}

default impl !Portable for Handle {} //~ ERROR negative impls cannot be default impls [E0750]

fn main() {}
