// Without `final_associated_functions`, `final` is E0658.
trait Invoice {
    fn net(&self) -> u32;

    final fn gross(&self) -> u32 { //~ ERROR `final` on trait functions is experimental [E0658]
        self.net() * 120 / 100
    }
}

fn main() {}
