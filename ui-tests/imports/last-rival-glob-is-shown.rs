// Of three globs that bring in one name, the error shows the first and the last.
mod csv {
    pub fn read() {}
}

mod json {
    pub fn read() {}
}

mod toml {
    pub fn read() {}
}

use csv::*;
use json::*;
use toml::*;

fn main() {
    read(); //~ ERROR `read` is ambiguous [E0659]
}
