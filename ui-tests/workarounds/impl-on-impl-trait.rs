// `impl Trait` cannot be the type of an impl.
trait Task {}

impl (impl Task) {}

fn main() {}
