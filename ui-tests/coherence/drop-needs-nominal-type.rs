// E0120.
trait Resource {}

impl Drop for dyn Resource {
//~^ ERROR the `Drop` trait may only be implemented for local structs, enums, and unions [E0120]
    fn drop(&mut self) {}
}

fn main() {}
