// One trait with two sets of arguments is two supertraits.
#![feature(rustc_attrs)]

trait Accepts<T> {
    fn accept(&self, _input: T) {}
}

trait Form: Accepts<String> + Accepts<u32> {}

struct Signup;

impl<T> Accepts<T> for Signup {}

#[rustc_dump_vtable]
impl Form for Signup {} //~ ERROR vtable entries: [

fn main() {}
