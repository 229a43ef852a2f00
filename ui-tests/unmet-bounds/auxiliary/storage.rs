mod backend {
    pub trait Backend: Sized {
        const NAME: &'static str;
        fn open<P>(path: P) -> Self;
    }

    pub struct Memory;

    impl Backend for Memory {
        const NAME: &'static str = "memory";
        fn open<P>(_: P) -> Self {
            Memory
        }
    }
}

pub use backend::{Backend, Memory as InMemory};

mod private {
    pub trait Sealed {}
    impl Sealed for u64 {}
}

#[diagnostic::on_unimplemented(message = "`{Self}` is not a key", note = "keys are integers")]
pub trait Key: private::Sealed {}
impl Key for u64 {}

pub struct Table<K: Key, V>(pub K, pub Box<V>);

pub struct Cursor(std::rc::Rc<u8>);

pub trait Row {}
impl<T: Row> Row for Vec<T> {}

pub fn connect<B: Backend>() {}

pub fn insert(_row: impl Row) {}

pub fn scan() -> impl Iterator<Item = u8> {
    let cursor = Cursor(std::rc::Rc::new(0));
    std::iter::repeat_with(move || {
        let cursor = &cursor;
        *cursor.0
    })
}
