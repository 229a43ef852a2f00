// `self` is imported only within braces, and a keyword needs a new name.
use std::fmt::self; //~ ERROR `self` imports are only allowed within a { } list [E0429]
use crate; //~ ERROR imports need to be explicitly named
use super::parent; //~ ERROR too many leading `super` keywords [E0433]

fn main() {}
