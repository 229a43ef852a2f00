// A where-clause on one instance of a generic associated type does not decide its argument.
trait Pool {
    type Slot<T>;
    fn take<T>(&self) -> Self::Slot<T>;
}

fn spelt<P: Pool<Slot<u8> = bool>>(pool: P) -> bool {
    pool.take::<u8>()
}

fn guessed<P: Pool<Slot<u8> = bool>>(pool: P) -> bool {
    pool.take() //~ ERROR type annotations needed [E0284]
}

fn main() {}
