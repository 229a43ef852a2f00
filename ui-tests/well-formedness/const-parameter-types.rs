// A const parameter is an integer, a `bool` or a `char`.
struct Scaled<const FACTOR: f32>;
//~^ ERROR `f32` is forbidden as the type of a const generic parameter

struct Named<const NAME: &'static str>;
//~^ ERROR `&'static str` is forbidden as the type of a const generic parameter

fn main() {}
