// Lengths are computed from constants, associated constants, enums, sizes and `const fn`s.
//@ check-pass
trait Packet {
    const HEADER: usize;
    const TOTAL: usize = Self::HEADER + 8;
}

struct Ping;

impl Packet for Ping {
    const HEADER: usize = std::mem::size_of::<u32>();
}

enum Level {
    Low = 2,
    High,
}

const fn triangle(rows: usize) -> usize {
    let (mut row, mut sum) = (0, 0);
    while row < rows {
        row += 1;
        sum += row;
    }
    sum
}

fn main() {
    let _frame: [u8; 12] = [0; Ping::TOTAL];
    let _pins: [bool; triangle(4)] = [true; 10];
    let _levels: [Level; Level::High as usize - 2] = [Level::Low];
    let _table: [u8; u8::MAX as usize + 1] = [0; 1 << 8];
}
