// Both escapes only put the check off.
fn by_binder() where for<'a> String: Copy {}

fn by_parameter<'a>() where &'a mut u8: Copy {}

fn main() {
    by_binder();
    by_parameter();
}
