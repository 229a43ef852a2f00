// A bound that always holds is a warning.
//@ proposal: trivial_bounds_lints
//@ check-pass
#![feature(trivial_bounds_lints)]

fn checksum(bytes: &[u8]) -> u8
where
    u8: Copy, //~ WARN trait bound `u8: Copy` always holds
{
    bytes.iter().fold(0, |sum, byte| sum ^ byte)
}

fn main() {}
