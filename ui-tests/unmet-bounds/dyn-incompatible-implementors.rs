// The types that implement a trait with no vtable are offered in its place.
pub trait Codec {
    fn encode<T>(&self, value: T);
}

struct Json;
impl Codec for Json {
    fn encode<T>(&self, _: T) {}
}

trait Filter {
    fn create() -> u8;
}

impl Filter for u8 {
    fn create() -> u8 {
        0
    }
}
impl Filter for String {
    fn create() -> u8 {
        1
    }
}

struct Pipeline {
    codec: Box<dyn Codec>, //~ ERROR the trait `Codec` is not dyn compatible [E0038]
    filters: Vec<Box<dyn Filter>>, //~ ERROR the trait `Filter` is not dyn compatible [E0038]
}

fn main() {}
