// A struct has a size exactly when its last field has.

struct Packet<Body: ?Sized> {
    length: u16,
    body: Body,
}

fn reserve<T>() {}

fn main() {
    reserve::<Packet<[u8; 4]>>();
    reserve::<Packet<[u8]>>();
    //~^ ERROR the size for values of type `[u8]` cannot be known at compilation time
}
