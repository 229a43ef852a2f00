// An `impl Trait` has the auto traits of the type that it hides.
use std::rc::Rc;

fn greeter() -> impl Fn() -> usize {
    let name = Rc::new(String::from("world"));
    move || name.len()
}

fn in_background(_job: impl Send) {}

fn main() {
    in_background(greeter()); //~ ERROR `Rc<String>` cannot be sent between threads safely [E0277]
}
