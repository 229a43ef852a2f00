// `impl Trait` cannot be the type of an impl.
trait Task {}

impl (impl Task) {} //~ ERROR `impl Trait` is not allowed in impl headers [E0562]

fn main() {}
