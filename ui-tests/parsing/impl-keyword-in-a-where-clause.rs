// A bound names a trait without `impl`, and the item is still checked.
fn announce<T>(_guest: T)
where
    T: impl std::fmt::Display, //~ ERROR expected a trait, found type
{
}

fn main() {}
