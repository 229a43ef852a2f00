// E0120.
trait Resource {}

impl Drop for dyn Resource {
    fn drop(&mut self) {}
}

fn main() {}
