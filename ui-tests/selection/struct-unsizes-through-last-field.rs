// A pointer to a struct unsizes when the struct's last field does.
//@ check-pass

use std::fmt::Debug;
use std::rc::Rc;

struct Tagged<T: ?Sized> {
    tag: u8,
    value: T,
}

fn main() {
    let bytes: &Tagged<[u8]> = &Tagged { tag: 1, value: [1, 2, 3] };
    let shown: Rc<Tagged<dyn Debug>> = Rc::new(Tagged { tag: 2, value: "two" });
    println!("{} {} {:?}", bytes.tag + shown.tag, bytes.value.len(), &shown.value);
}
