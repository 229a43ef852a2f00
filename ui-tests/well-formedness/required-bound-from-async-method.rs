// A generic associated type must state the bound that its use in an `async fn` implies.
trait Pool {
    type Connection<'a>; //~ ERROR missing required bound on `Connection`

    async fn acquire(&self) -> Self::Connection<'_>;
}

fn main() {}
