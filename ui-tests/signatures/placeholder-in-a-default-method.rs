// The body of a trait's method says what its `_` stands for.
trait Health {
    fn check(&self) -> Result<_, String> {
    //~^ ERROR the placeholder `_` is not allowed within types on item signatures for return types [E0121]
        Ok(200u16)
    }
}

fn main() {}
