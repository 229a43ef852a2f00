// A name that a struct pattern skipped with `..` is pointed out.
struct Parcel {
    weight: u32,
    postcode: u32,
}

fn label(parcel: Parcel) -> u32 {
    let Parcel { weight, .. } = parcel;
    weight + postcode //~ ERROR cannot find value `postcode` in this scope [E0425]
}

fn main() {}
