// The attribute is internal to rustc.
trait Job {}

#[rustc_dump_vtable] //~ ERROR use of an internal attribute [E0658]
impl Job for String {}

fn main() {}
