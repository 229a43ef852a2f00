// The `impl Trait` that a trait's method returns can be suggested as a return type.
trait Source {
    fn rows(&self) -> impl Sized;
}

fn read<S: Source>(source: S) {
    source.rows() //~ ERROR mismatched types
}

fn main() {}
