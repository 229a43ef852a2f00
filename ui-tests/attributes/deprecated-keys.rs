// `deprecated` takes `since` and `note`, once each, as strings.
#[deprecated("1.2")] //~ ERROR malformed `deprecated` attribute input [E0565]
fn open() {}

#[deprecated(reason = "use `close`")] //~ ERROR malformed `deprecated` attribute input [E0539]
fn shut() {}

#[deprecated(since = "1.2", since = "1.3")] //~ ERROR malformed `deprecated` attribute input [E0538]
fn read() {}

#[deprecated(note = b"slow")] //~ ERROR malformed `deprecated` attribute input [E0539]
fn write() {}

fn main() {}
