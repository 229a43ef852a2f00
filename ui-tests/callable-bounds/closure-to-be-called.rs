// A closure whose result would meet the bound is wrapped and called.
trait Score {}
impl Score for u8 {}

fn record(score: impl Score) {}

fn main() {
    record(|| 10u8); //~ ERROR the trait bound `{closure@
}
