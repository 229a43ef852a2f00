// A closure whose result would meet the bound is wrapped and called.
// The long file name keeps the label too wide to be shown inline, wherever the suite lies.
trait Score {}
impl Score for u8 {}

fn record(score: impl Score) {}

fn main() {
    record(|| 10u8); //~ ERROR the trait bound `{closure@
}
