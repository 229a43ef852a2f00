// A deprecated method may name its replacement.
//@ check-pass
fn main() {
    println!("{}", "  padded".trim_left());
    //~^ WARN use of deprecated method `core::str::<impl str>::trim_left`: superseded by `trim_start` [deprecated]
}
