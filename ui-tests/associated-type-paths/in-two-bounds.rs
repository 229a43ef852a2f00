// A name that two bounds have must be qualified.
trait Reader {
    type Error;
}

trait Writer {
    type Error;
}

trait Duplex: Reader + Writer {}

fn relay<Port: Reader + Writer>(_: Port::Error) {}
fn connect<Port: Duplex<Error = String>>(_: Port) {}

fn main() {}
