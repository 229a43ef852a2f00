// A projection that mentions a bound lifetime is normalized once its self type is known.
//@ check-pass
trait Query<'world> {
    type View;
}
impl<'world> Query<'world> for String {
    type View = &'world str;
}

fn system<Q: for<'world> Query<'world>>(_: Q, _: impl for<'world> Fn(<Q as Query<'world>>::View)) {}

fn main() {
    system(String::new(), |name| println!("{}", name.len()));
}
