// Each built-in attribute has its forms.
#[inline(sometimes)] //~ ERROR malformed `inline` attribute input [E0539]
fn parse() {}

#[must_use("the result")] //~ ERROR malformed `must_use` attribute input [E0539]
fn validate() {}

#[cold = "very"] //~ ERROR malformed `cold` attribute input [E0565]
fn report() {}

#[export_name = "log\0"] //~ ERROR `export_name` may not contain null characters [E0648]
fn log() {}

fn main() {}
