// Another crate may implement the trait and call the method, but not override it.
//@ proposal: method_impl_restriction
//@ aux-build: failure.rs
extern crate failure;

use failure::Failure;

struct Timeout;
impl Failure for Timeout {
    fn message(&self) -> String {
        self.type_name().to_string()
    }
    fn type_name(&self) -> &'static str { "u8" } //~ ERROR cannot override `type_name` outside `failure`
}

fn main() {}
