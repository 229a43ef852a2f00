// Its result must be able to end the process.
fn main() -> i32 {
    0
}
