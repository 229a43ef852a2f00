// The list holds paths and nothing else.
#[derive] //~ ERROR malformed `derive` attribute input
struct Invoice;

#[derive("Clone")] //~ ERROR expected path to a trait, found literal [E0777]
struct Receipt;

#[derive(Debug(verbose), Clone = "deep")]
//~^ ERROR traits in `#[derive(...)]` don't accept arguments
//~| ERROR traits in `#[derive(...)]` don't accept values
struct Refund;

fn main() {}
