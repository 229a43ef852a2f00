// What `main` returns must implement `Termination`.
fn main() -> Result<u32, String> {
//~^ ERROR the trait bound `u32: Termination` is not satisfied [E0277]
    Ok(0)
}
