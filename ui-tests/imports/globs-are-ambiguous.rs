// Two globs may bring in one name, as long as it is not used.
mod metric {
    pub fn convert() {}
    pub fn unit() {}
}

mod imperial {
    pub fn convert() {}
    pub fn unit() {}
}

use imperial::*;
use metric::*;

fn main() {
    convert(); //~ ERROR `convert` is ambiguous [E0659]
}
