// A negative impl has no items, and one of an auto trait covers its whole type.
#![feature(negative_impls)]

struct Local<T>(T);

impl<T: Copy> !Send for Local<T> {}
//~^ ERROR `!Send` impl requires `T: Copy` but the struct it is implemented for does not [E0367]
impl !Sync for Local<u8> {} //~ ERROR `!Sync` impls cannot be specialized [E0366]

impl<T> !Default for Local<T> {
    fn default() -> Self { //~ ERROR negative impls cannot have any items [E0749]
        todo!()
    }
}

fn main() {}
