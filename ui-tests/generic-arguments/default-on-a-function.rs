// Only types and traits may give their parameters defaults.
fn parse_all<Number = i32>(_text: &str) {}
//~^ ERROR defaults for generic parameters are not allowed here [invalid_type_param_default]
//~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!

fn pad<const WIDTH: usize = 8>(_text: &str) {}
//~^ ERROR defaults for generic parameters are not allowed here

fn main() {}
