// The missing bound goes after the parameter's others, wherever they are written.
use std::collections::HashSet;
use std::fmt::Debug;

fn needs_hash<T: std::hash::Hash>(_: &T) {}

fn bare<T>(item: T) {
    needs_hash(&item); //~ ERROR the trait bound `T: Hash` is not satisfied [E0277]
}

fn inline<T: Debug>(item: T) {
    needs_hash(&item); //~ ERROR the trait bound `T: Hash` is not satisfied [E0277]
}

fn in_clause<T, U>(item: T, other: U)
where
    T: Debug,
{
    needs_hash(&item); //~ ERROR the trait bound `T: Hash` is not satisfied [E0277]
    needs_hash(&other); //~ ERROR the trait bound `U: Hash` is not satisfied [E0277]
}

fn anonymous(item: impl Debug) {
    needs_hash(&item); //~ ERROR the trait bound `impl Debug: Hash` is not satisfied [E0277]
}

fn callback<F: Fn() -> &'static dyn Debug>(item: F) {
    needs_hash(&item); //~ ERROR the trait bound `F: Hash` is not satisfied [E0277]
}

fn main() {
    let _ = HashSet::<u8>::new();
}
