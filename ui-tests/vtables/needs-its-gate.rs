// The attribute is internal to rustc.
trait Job {}

#[rustc_dump_vtable]
impl Job for String {}

fn main() {}
