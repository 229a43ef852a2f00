// A member whose bounds can never hold may be left out; one impossible clause is enough.
//@ proposal: omit_unsatisfiable_members
//@ check-pass
#![feature(omit_unsatisfiable_members)]

trait Resource {
    fn duplicate(&self) -> Self
    where
        Self: Copy + Send;

    type Snapshot
    where
        Self: Copy;
}

struct Socket;
impl Resource for Socket {}

struct Guard<T>(T);
impl<T> Resource for Guard<T> {}

fn main() {}
