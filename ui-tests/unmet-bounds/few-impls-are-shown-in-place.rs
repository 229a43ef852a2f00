// Up to four other impls are shown where they are written.
trait Key {}
impl Key for u32 {}
impl Key for u64 {}
impl Key for String {}

fn lookup(_key: impl Key) {}

fn main() {
    lookup(1.5_f32); //~ ERROR the trait bound `f32: Key` is not satisfied [E0277]
    lookup(('a', 'b')); //~ ERROR the trait bound `(char, char): Key` is not satisfied [E0277]
}
