// An `impl Trait` in an alias may list what it captures, and still needs its gate and a definition.
type Rows<T> = impl Sized + use<T>;
//~^ ERROR `impl Trait` in type aliases is unstable
//~| ERROR unconstrained opaque type

fn main() {}
