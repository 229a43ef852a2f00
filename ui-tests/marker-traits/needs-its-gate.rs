// Without `marker_trait_attr`, `#[marker]` is E0658.
#[marker]
trait Cacheable {}

fn main() {}
