// An impl names the trait first.
struct Invoice;

trait Printable {}

impl Invoice for Printable {}
//~^ ERROR expected trait, found struct `Invoice` [E0404]
//~| ERROR expected a type, found a trait [E0782]

fn main() {}
