// A negative impl has no items, and one of an auto trait covers its whole type.
#![feature(negative_impls)]

struct Local<T>(T);

impl<T: Copy> !Send for Local<T> {}
impl !Sync for Local<u8> {}

impl<T> !Default for Local<T> {
    fn default() -> Self {
        todo!()
    }
}

fn main() {}
