// A field whose type has an error counts as using every parameter.
struct Handle;

struct Pool<Resource> {
    idle: Handle<Resource>,
    //~^ ERROR struct takes 0 generic arguments but 1 generic argument was supplied [E0107]
}

fn main() {}
