// Bounds written inside an associated type's bound hold wherever the trait does.
//@ check-pass
pub trait Table {
    type Rows: Iterator<Item: Iterator<Item: Copy + Into<f64>>>;
}

pub fn total<T: Table>(rows: T::Rows) -> f64 {
    rows.flatten().map(|cell| cell.into() * cell.into()).sum()
}

fn main() {}
