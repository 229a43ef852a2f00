// Whether one impl specializes another may not depend on that very question.
#![feature(specialization)]
#![allow(incomplete_features)]

trait Encode {}
trait Serialize {}

impl<T: Encode> Serialize for T {}
impl<T: Serialize> Encode for T {}
//~^ ERROR cycle detected when computing whether impls specialize one another [E0391]
impl Encode for String {}

fn main() {}
