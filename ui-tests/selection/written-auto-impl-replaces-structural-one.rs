// Once a type has any impl of an auto trait, its other instances no longer get one by structure.

struct Handle<T>(T);

unsafe impl Sync for Handle<*const u8> {}

fn share<T: Sync>() {}

fn main() {
    share::<Handle<*const u8>>();
    share::<Handle<u8>>();
    //~^ ERROR `Handle<u8>` cannot be shared between threads safely
}
