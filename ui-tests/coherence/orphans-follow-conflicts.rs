// Conflicts are found first; an impl that only repeats a plain one of the library is then an orphan.
impl Default for u16 {
//~^ ERROR only traits defined in the current crate can be implemented for primitive types [E0117]
    fn default() -> u16 {
        80
    }
}

#[derive(Default)] //~ ERROR conflicting implementations of trait `Default` for type `Port` [E0119]
struct Port(u16);

impl Default for Port {
    fn default() -> Port {
        Port(80)
    }
}

fn main() {}
