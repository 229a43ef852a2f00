// A built-in attribute can be neither renamed nor shadowed.
use inline as fast;
use std::fmt::Debug as cold;

#[fast] //~ ERROR cannot use a built-in attribute through an import
fn hot_path() {}

#[cold] //~ ERROR `cold` is ambiguous [E0659]
fn error_path() {}

fn main() {}
