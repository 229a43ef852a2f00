// E0276: an impl may ask less than the trait, and not more.
trait Cache {
    fn put<V: Clone>(&self, value: V);
    fn get<V: Clone>(&self) -> Option<V>;
}

impl Cache for () {
    fn put<V>(&self, value: V) {}
    fn get<V: Clone + Default>(&self) -> Option<V> { None }
    //~^ ERROR impl has stricter requirements than trait [E0276]
}

fn main() {}
