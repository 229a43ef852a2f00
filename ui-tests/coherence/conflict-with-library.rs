// The other impl is quoted when it is in another crate.
struct Name(String);

impl From<Name> for Name {
    fn from(name: Name) -> Name {
        name
    }
}

fn main() {}
