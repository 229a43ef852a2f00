// Every kind of item that has a where-clause is checked, methods too. A type alias is not.
trait Billable {}

struct Invoice where u8: Billable;

enum Plan where u8: Billable { Free }

union Amount where u8: Billable { cents: u32 }

trait Account where u8: Billable {}

impl Billable for u16 where u8: Billable {}

struct Cart;

impl Cart {
    fn pay(&self) where u8: Billable {}
}

#[allow(type_alias_bounds)]
type Price where u8: Billable = u32;

fn main() {}
