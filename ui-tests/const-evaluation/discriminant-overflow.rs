// The variant after the largest discriminant has none left.
#[repr(u8)]
enum Opcode {
    Halt = 254 + 1,
    Extended, //~ ERROR enum discriminant overflowed [E0370]
}

fn main() {}
