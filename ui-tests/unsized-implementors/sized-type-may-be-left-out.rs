// The same goes for an associated type.
//@ check-pass
trait Document {
    type Owned
    where
        Self: Sized;
}

impl Document for str {}

fn main() {}
