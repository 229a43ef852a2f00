// Every kind of item that has a where-clause is checked, methods too. A type alias is not.
trait Billable {}

struct Invoice where u8: Billable; //~ ERROR the trait bound `u8: Billable` is not satisfied [E0277]

enum Plan where u8: Billable { Free }
//~^ ERROR the trait bound `u8: Billable` is not satisfied [E0277]

union Amount where u8: Billable { cents: u32 }
//~^ ERROR the trait bound `u8: Billable` is not satisfied [E0277]

trait Account where u8: Billable {}
//~^ ERROR the trait bound `u8: Billable` is not satisfied [E0277]

impl Billable for u16 where u8: Billable {}
//~^ ERROR the trait bound `u8: Billable` is not satisfied [E0277]

struct Cart;

impl Cart {
    fn pay(&self) where u8: Billable {}
    //~^ ERROR the trait bound `u8: Billable` is not satisfied [E0277]
}

#[allow(type_alias_bounds)]
type Price where u8: Billable = u32;

fn main() {}
