// Another crate may implement a local trait for a local type, with its own type as the argument.
pub trait Accept<Message> {}
pub trait Route<Message> {}
pub struct Mailbox;

impl<M, T: Accept<M>> Route<M> for T {}
impl<M> Route<Box<M>> for Mailbox {}
//~^ ERROR conflicting implementations of trait `Route<Box<_>>` for type `Mailbox` [E0119]

fn main() {}
