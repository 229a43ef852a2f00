// An impl with a parameter that nothing determines must still have all of its trait's members.
trait Codec {
    fn name() -> &'static str;
}

struct Json;

impl<Format> Codec for Json {}
//~^ ERROR not all trait items implemented, missing: `name` [E0046]
//~| ERROR the type parameter `Format` is not constrained by the impl trait, self type, or predicates [E0207]

fn main() {}
