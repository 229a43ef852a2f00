// Its result must be able to end the process.
fn main() -> i32 { //~ ERROR `main` has invalid return type `i32` [E0277]
    0
}
