// Without the proposal, only `Self: Sized` excuses a member.
trait Resource {
    fn duplicate(&self) -> Self where Self: Copy;
}

struct Socket;
impl Resource for Socket {} //~ ERROR missing: `duplicate`

fn main() {}
