// Arithmetic in a constant may not overflow or divide by zero.
const SEATS: usize = 4;
const GUESTS: usize = 6;

struct Table {
    spare: [bool; SEATS - GUESTS],
    //~^ ERROR attempt to compute `4_usize - 6_usize`, which would overflow [E0080]
}

const SHARE: u32 = 100 / (SEATS as u32 - 4); //~ ERROR attempt to divide `100_u32` by zero [E0080]

fn main() {}
