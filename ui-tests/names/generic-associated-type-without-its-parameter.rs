// A missing type that is an associated type of a bound is suggested with its parameter, and with room for its arguments.
trait Store {
    type Handle<'a>;
}

fn release<S: Store>(_handle: Handle) {} //~ ERROR cannot find type `Handle`

fn main() {}
