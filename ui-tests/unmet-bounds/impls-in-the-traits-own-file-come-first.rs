// Library impls are listed by file, and the trait's own file is the first that rustc reads.
struct Receipt;

fn log(_entry: impl std::fmt::Debug) {}

fn main() {
    log([Receipt]); //~ ERROR `Receipt` doesn't implement `Debug`
}
