// A `main` that takes an argument is told so, and not of its generics or its where-clause.
fn main<T>(_arguments: Vec<String>) //~ ERROR `main` function has wrong type [E0580]
where
    T: Default,
{
}
