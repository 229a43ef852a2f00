// The other impl is quoted when it is in another crate.
struct Name(String);

impl From<Name> for Name {
//~^ ERROR conflicting implementations of trait `From<Name>` for type `Name` [E0119]
    fn from(name: Name) -> Name {
        name
    }
}

fn main() {}
