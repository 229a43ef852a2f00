// E0081, E0084 and E0732.
enum Status { //~ ERROR discriminant value `1` assigned more than once [E0081]
    Ready = 1,
    Waiting = 0,
    Done,
}

#[repr(u8)] //~ ERROR unsupported representation for zero-variant enum [E0084]
enum Never {}

enum Packet {
//~^ ERROR `#[repr(inttype)]` must be specified for enums with explicit discriminants and non-unit variants [E0732]
    Ping = 1,
    Data(Vec<u8>),
}

fn main() {}
