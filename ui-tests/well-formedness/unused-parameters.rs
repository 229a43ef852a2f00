// E0392 and E0091.
struct Id<T>(u64);

struct Cursor<'a>(usize);

struct Chain<T>(Option<Box<Chain<T>>>);

type Handle<T> = u32;

struct Items<I: Iterator<Item = T>, T>(I);

fn main() {}
