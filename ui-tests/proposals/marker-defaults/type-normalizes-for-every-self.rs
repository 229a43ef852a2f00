// Since no impl can change it, a type is its default in generic code too.
//@ proposal: marker_trait_defaults
#![feature(marker_trait_defaults)]

#[marker]
trait Handle {
    type Id = u64;
}

fn next_id<T: Handle>(id: T::Id) -> u64 {
    id + 1
}

fn name<T: Handle>(id: T::Id) -> String {
    id //~ ERROR mismatched types
}

fn main() {}
