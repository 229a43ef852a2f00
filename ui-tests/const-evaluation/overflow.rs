// Arithmetic in a constant may not overflow or divide by zero.
const SEATS: usize = 4;
const GUESTS: usize = 6;

struct Table {
    spare: [bool; SEATS - GUESTS],
}

const SHARE: u32 = 100 / (SEATS as u32 - 4);

fn main() {}
