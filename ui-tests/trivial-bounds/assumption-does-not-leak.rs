// What one item assumes, its neighbours and the items inside it do not.
#![feature(trivial_bounds)]
#![allow(trivial_bounds)]

fn twice<T: Copy>(_: T) {}

fn outer(name: String)
where
    String: Copy,
{
    twice(name);

    fn inner(name: String) {
        twice(name); //~ ERROR the trait bound `String: Copy` is not satisfied [E0277]
    }
}

fn main() {}
