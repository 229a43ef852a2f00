// A variant may have no visibility, and the path in one must still resolve.
enum Status {
    pub(in crate::internal) Draft,
    //~^ ERROR cannot find `internal` in `crate` [E0433]
    //~| ERROR visibility qualifiers are not permitted here [E0449]
}

fn main() {}
