// It cannot implement it, for want of the supertrait.
//@ aux-crate: database=database.rs
struct Money(i64);

impl database::Column for Money {
//~^ ERROR the trait bound `Money: database::private::Sealed` is not satisfied [E0277]
    fn sql_type() -> &'static str {
        "DECIMAL"
    }
}

fn main() {}
