// The lifetime of a generic associated type cannot be left out.
trait Pool {
    type Handle<'a>;
    type Of<T>;

    fn lend<'pool>(&'pool self) -> Self::Handle;
    fn wrap(&self, item: Self::Of);
}

fn main() {}
