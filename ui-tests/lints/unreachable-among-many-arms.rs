// An arm is compared with the earlier ones that test for the same value, and with those that test for many.
//@ check-pass
#![warn(unreachable_patterns)]
fn describe(status: (u16, bool)) -> &'static str {
    match status {
        (200 | 204, _) => "done",
        (300..=399, true) => "moved",
        (301, false) | (404, _) => "gone",
        (204, true) => "empty", //~ WARN unreachable pattern
        (301, _) => "moved for good", //~ WARN unreachable pattern
        (410, _) | (404, false) => "lost", //~ WARN unreachable pattern
        _ => "unknown",
    }
}

fn half(byte: u8) -> u8 {
    match byte {
        128..=255 => 1,
        0..=127 => 0,
        _ => 2, //~ WARN unreachable pattern
    }
}

fn main() {
    describe((200, true));
    half(1);
}
