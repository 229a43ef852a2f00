// Any other bound, however surely false, leaves the method required.
trait Numeric {}

trait Column {
    fn total(&self) -> f64
    where
        Self: Numeric;
}

impl Column for str {} //~ ERROR not all trait items implemented, missing: `total` [E0046]

trait Snapshot {
    fn snapshot(&self) -> Self
    where
        Self: Copy;
}

struct Connection;

impl Snapshot for Connection {}
//~^ ERROR not all trait items implemented, missing: `snapshot` [E0046]

fn main() {}
