// E0081, E0084 and E0732.
enum Status {
    Ready = 1,
    Waiting = 0,
    Done,
}

#[repr(u8)]
enum Never {}

enum Packet {
    Ping = 1,
    Data(Vec<u8>),
}

fn main() {}
