// With two impls that could prove it, a marker goal is settled by what else is known of the type.
#![feature(marker_trait_attr)]

#[marker]
trait Cheap {}

impl<T: Copy> Cheap for T {}
impl<T> Cheap for std::rc::Rc<T> {}
impl<T: Cheap> Cheap for Option<T> {}

fn share<T: Cheap + Clone>(value: &T) -> (T, T) {
    (value.clone(), value.clone())
}

fn main() {
    let mut slot = None;
    share(&slot);
    slot = Some(std::rc::Rc::new("shared"));
    share(&Some(7));
    share(&Some(vec![7]));
    //~^ ERROR the trait bound `Option<Vec<{integer}>>: Cheap` is not satisfied [E0277]
}
