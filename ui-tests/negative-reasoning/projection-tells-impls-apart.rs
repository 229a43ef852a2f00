// Impls are disjoint when an equality bound fails for the type that they share.
//@ check-pass

trait Message {
    type Reply;
}

struct Ping;

impl Message for Ping {
    type Reply = u8;
}

trait Route {}

impl<M: Message<Reply = ()>> Route for M {}
impl Route for Ping {}

fn main() {}
