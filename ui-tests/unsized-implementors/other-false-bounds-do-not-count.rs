// Any other bound, however surely false, leaves the method required.
trait Numeric {}

trait Column {
    fn total(&self) -> f64
    where
        Self: Numeric;
}

impl Column for str {}

trait Snapshot {
    fn snapshot(&self) -> Self
    where
        Self: Copy;
}

struct Connection;

impl Snapshot for Connection {}

fn main() {}
