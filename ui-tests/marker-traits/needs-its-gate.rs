// Without `marker_trait_attr`, `#[marker]` is E0658.
#[marker] //~ ERROR the `#[marker]` attribute is an experimental feature [E0658]
trait Cacheable {}

fn main() {}
