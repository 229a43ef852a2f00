// A type in a cycle of fields is not `Send` if any type in the cycle is not, whichever is asked about first.
use std::rc::Rc;

struct Window {
    child: Widget,
    theme: Rc<str>,
}
struct Widget {
    popup: Option<Box<Window>>,
}

fn share<T: Send>() {}

fn main() {
    share::<Window>(); //~ ERROR `Rc<str>` cannot be sent between threads safely [E0277]
    share::<Widget>(); //~ ERROR `Rc<str>` cannot be sent between threads safely [E0277]
}
