// A name is shown alone only if no other item that can be seen has it.
trait Field {}
fn column<F: Field>() {}

struct Duration;
struct r#match; //~ WARN type `match` should have an upper camel case name [non_camel_case_types]

mod geometry {
    pub struct Point;
}
mod chart {
    pub struct Point;
    pub struct Axis;
}

fn main() {
    column::<Duration>(); //~ ERROR the trait bound `Duration: Field` is not satisfied [E0277]
    column::<std::time::Duration>();
    //~^ ERROR the trait bound `std::time::Duration: Field` is not satisfied [E0277]
    column::<std::time::Instant>();
    //~^ ERROR the trait bound `Instant: Field` is not satisfied [E0277]
    column::<(geometry::Point, chart::Axis)>();
    //~^ ERROR the trait bound `(geometry::Point, Axis): Field` is not satisfied [E0277]
    column::<std::io::Result<String>>();
    //~^ ERROR the trait bound `Result<String, std::io::Error>: Field` is not satisfied [E0277]
    column::<r#match>(); //~ ERROR the trait bound `r#match: Field` is not satisfied [E0277]
}
