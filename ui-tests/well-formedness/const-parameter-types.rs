// A const parameter is an integer, a `bool` or a `char`.
struct Scaled<const FACTOR: f32>;

struct Named<const NAME: &'static str>;

fn main() {}
