// Both escapes only put the check off.
fn by_binder() where for<'a> String: Copy {}

fn by_parameter<'a>() where &'a mut u8: Copy {}

fn main() {
    by_binder(); //~ ERROR the trait bound `String: Copy` is not satisfied [E0277]
    by_parameter(); //~ ERROR the trait bound `&mut u8: Copy` is not satisfied [E0277]
}
