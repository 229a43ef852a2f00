// A derive bounds every type parameter, even one that is only a marker.
use std::marker::PhantomData;

#[derive(Clone, Debug)]
struct Id<Table>(u64, PhantomData<Table>);

struct Users;

fn duplicate<T: Clone>(value: &T) -> (T, T) {
    (value.clone(), value.clone())
}

fn main() {
    let id = Id::<Users>(1, PhantomData);
    duplicate(&id); //~ ERROR the trait bound `Users: Clone` is not satisfied [E0277]
    println!("{id:?}"); //~ ERROR `Users` doesn't implement `Debug` [E0277]
}
