// Once one impl's header cannot be read, no impl of that trait is checked further.
trait Describe {
    fn describe(&self) -> String;
}

impl Describe for dyn Printable { //~ ERROR cannot find trait `Printable` in this scope [E0405]
    fn describe(&self) -> String {
        String::new()
    }
}

impl Describe for u8 {}

impl Describe for u16 {}

fn main() {}
