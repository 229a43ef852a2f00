// Without the proposal, a trait's method takes no visibility.
trait Store {
    pub(crate) fn compact(&self); //~ ERROR E0449
}

fn main() {}
