// A supertrait with no entries needs no pointer either.
#![feature(rustc_attrs, final_associated_functions)]

trait Task {
    fn run(&self) {}
}

trait Audited {
    final fn audit(&self) {}
}

trait Payment: Task + Audited + Send {}

struct Refund;

impl Task for Refund {}
impl Audited for Refund {}

#[rustc_dump_vtable]
impl Payment for Refund {} //~ ERROR vtable entries: [

fn main() {}
