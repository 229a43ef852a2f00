// A `dyn` type cannot be bounded by less than its trait demands of every implementor.
trait Resource: 'static {}

struct Slot<'a> {
    held: Box<dyn Resource + 'a>, //~ ERROR lifetime bound not satisfied [E0478]
}

fn main() {}
