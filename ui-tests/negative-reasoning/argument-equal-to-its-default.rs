// A blanket comparison meets the derived one.
#[derive(PartialEq)]
//~^ ERROR conflicting implementations of trait `PartialEq<Tagged<_>>` for type `Tagged<_>` [E0119]
struct Tagged<T>(T);

impl<T, Other: ?Sized> PartialEq<Other> for Tagged<T> {
    fn eq(&self, _: &Other) -> bool {
        true
    }
}

fn main() {}
