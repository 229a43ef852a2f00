// It cannot implement it, for want of the supertrait.
//@ aux-crate: database=database.rs
struct Money(i64);

impl database::Column for Money {
    fn sql_type() -> &'static str {
        "DECIMAL"
    }
}

fn main() {}
