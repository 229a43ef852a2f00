// `cfg` takes one predicate, made of names, strings, `all`, `any` and `not`.
#[cfg(unix, windows)] //~ ERROR malformed `cfg` attribute input [E0805]
fn paths() {}

#[cfg(feature = 1)] //~ ERROR malformed `cfg` attribute input [E0539]
fn extras() {}

#[cfg(either(unix, windows))] //~ ERROR invalid predicate `either` [E0537]
fn shell() {}

fn main() {}
