// A struct unsizes only if no field but the last mentions the parameter.
struct Packet<T: ?Sized> {
    id: Box<u8>,
    body: T,
}
struct Echo<T: ?Sized> {
    last: Box<T>,
    body: T,
}

fn packet(fixed: &Packet<[u8; 4]>) -> &Packet<[u8]> {
    fixed
}

fn echo(fixed: &Echo<[u8; 4]>) -> &Echo<[u8]> {
    fixed //~ ERROR mismatched types [E0308]
}

fn main() {}
