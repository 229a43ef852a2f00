// Such a method is in no vtable, so it may have type parameters.
//@ check-pass
use std::any::Any;

trait Component: Any {}

impl dyn Component {
    fn downcast<T: Component>(&self) -> Option<&T> {
        (self as &dyn Any).downcast_ref()
    }
}

fn main() {}
