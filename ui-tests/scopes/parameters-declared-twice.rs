// The generic parameters in scope of an item all have names of their own.
struct Pair<T, T>(T);
//~^ ERROR the name `T` is already used for a generic parameter in this item's generic parameters [E0403]

trait Store<'data, Key> {
    fn get<Key>(&self);
    //~^ ERROR the name `Key` is already used for a generic parameter in this item's generic parameters [E0403]
    fn borrow<'data>(&self);
    //~^ ERROR lifetime name `'data` shadows a lifetime name that is already in scope [E0496]
}

fn main() {}
