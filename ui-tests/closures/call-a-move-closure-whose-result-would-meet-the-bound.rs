// Only a closure that starts with `|` is put in parentheses by the advice to call it.
// The long file name keeps the label too wide to be shown inline, wherever the suite lies.
fn show(_: impl std::fmt::Display) {}

fn main() {
    show(|| 1); //~ ERROR `{closure@
    show(move || 1); //~ ERROR `{closure@
}
