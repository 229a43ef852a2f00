// `==` may be implemented in one direction only.
struct Name(String);

impl PartialEq<Name> for u32 {
    fn eq(&self, _: &Name) -> bool {
        false
    }
}

impl PartialEq<String> for Name {
    fn eq(&self, other: &String) -> bool {
        self.0 == *other
    }
}

fn main() {
    let _ = String::new() == Name(String::new());
    //~^ ERROR can't compare `String` with `Name` [E0277]
}
