// Nothing is said about types that stay unknown because a trait's impls conflict.
trait Wrap {
    type Wrapped<T>;
    fn wrap<T>(self, gift: T) -> Self::Wrapped<T>;
}

struct Paper;

impl Wrap for Paper {
    type Wrapped<T> = T;
    fn wrap<T>(self, gift: T) -> T {
        gift
    }
}

impl Wrap for Paper { //~ ERROR conflicting implementations of trait `Wrap` for type `Paper` [E0119]
    type Wrapped<T> = T;
    fn wrap<T>(self, gift: T) -> T {
        gift
    }
}

fn main() {
    let surprise = Paper.wrap(|| ());
    surprise();
}
