// Without the proposal, a bare trait is no type.
trait Shape {}

impl Shape { //~ ERROR E0782
    fn name(&self) {}
}

fn main() {}
