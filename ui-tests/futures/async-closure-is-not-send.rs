// What an async closure captures is shown as a tuple within it.
use std::rc::Rc;

fn spawn(task: impl Send) {}

fn main() {
    let cache = Rc::new(1);
    spawn(async move || *cache); //~ ERROR `Rc<i32>` cannot be sent between threads safely [E0277]
}
