// E0392 and E0091.
struct Id<T>(u64); //~ ERROR type parameter `T` is never used [E0392]

struct Cursor<'a>(usize); //~ ERROR lifetime parameter `'a` is never used [E0392]

struct Chain<T>(Option<Box<Chain<T>>>); //~ ERROR type parameter `T` is only used recursively

type Handle<T> = u32; //~ ERROR type parameter `T` is never used [E0091]

struct Items<I: Iterator<Item = T>, T>(I);

fn main() {}
