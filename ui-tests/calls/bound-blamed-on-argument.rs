// An unmet bound is blamed on the innermost part of the argument that fails it.
#[derive(Debug)]
struct Label;
struct Secret;

fn log<T: std::fmt::Debug>(entry: T) {}

fn main() {
    log((Label, Some(Secret))); //~ ERROR `Secret` doesn't implement `Debug` [E0277]
}
