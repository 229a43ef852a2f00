// Only a closure that starts with `|` is put in parentheses by the advice to call it.
fn show(_: impl std::fmt::Display) {}

fn main() {
    show(|| 1); //~ ERROR `{closure@
    show(move || 1); //~ ERROR `{closure@
}
