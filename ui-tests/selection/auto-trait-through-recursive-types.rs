// An auto trait may assume itself, so types that contain each other are `Send` unless some other field is not.

use std::rc::Rc;

struct Folder {
    entries: Vec<Entry>,
}

enum Entry {
    File(String),
    Folder(Box<Folder>),
}

struct Cursor {
    parent: Option<Box<Cursor>>,
    folder: Rc<Folder>,
}

fn hand_over<T: Send>() {}

fn main() {
    hand_over::<Folder>();
    hand_over::<Cursor>();
    //~^ ERROR `Rc<Folder>` cannot be sent between threads safely
}
