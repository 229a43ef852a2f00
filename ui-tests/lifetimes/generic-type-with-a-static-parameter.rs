// The bounds on a generic associated type's lifetime hold wherever it is named.
trait Registry {
    type Entry<'a: 'static>;
}

struct Cursor<'a, R: Registry> {
    current: R::Entry<'a>, //~ ERROR lifetime bound not satisfied [E0478]
}

fn main() {}
