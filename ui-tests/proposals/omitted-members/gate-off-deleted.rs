// A deleted body needs the gate.
//@ proposal: omit_unsatisfiable_members
trait Buffer {
    fn into_bytes(self) where Self: Sized;
    fn into_text(self) where Self: Sized;
}

impl Buffer for str {
    fn into_bytes(self) where Self: Sized = delete; //~ ERROR E0658
    fn into_text(self) where Self: Sized = !; //~ ERROR E0658
}

fn main() {}
