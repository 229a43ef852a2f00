// A name that two bounds have must be qualified.
trait Reader {
    type Error;
}

trait Writer {
    type Error;
}

trait Duplex: Reader + Writer {}

fn relay<Port: Reader + Writer>(_: Port::Error) {}
//~^ ERROR ambiguous associated type `Error` in bounds of `Port` [E0221]
fn connect<Port: Duplex<Error = String>>(_: Port) {}
//~^ ERROR ambiguous associated type `Error` in bounds of `Duplex` [E0222]

fn main() {}
