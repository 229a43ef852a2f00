// Another crate can name a sealed trait in bounds and call its functions.
//@ check-pass
//@ aux-crate: database=database.rs
use database::Column;

fn declare<C: Column>(name: &str) -> String {
    format!("{name} {}", C::sql_type())
}

fn main() {
    println!("{}", declare::<i64>("id"));
}
