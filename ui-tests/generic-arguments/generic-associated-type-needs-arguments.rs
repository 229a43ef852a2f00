// The lifetime of a generic associated type cannot be left out.
trait Pool {
    type Handle<'a>;
    type Of<T>;

    fn lend<'pool>(&'pool self) -> Self::Handle;
    //~^ ERROR missing generics for associated type `Pool::Handle` [E0107]
    fn wrap(&self, item: Self::Of);
    //~^ ERROR missing generics for associated type `Pool::Of` [E0107]
}

fn main() {}
