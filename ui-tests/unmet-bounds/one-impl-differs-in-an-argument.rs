// A sole impl for the type is set beside the goal, with `_` for what the two share.
struct Meters(f64);

impl From<Vec<f64>> for Meters {
    fn from(parts: Vec<f64>) -> Self {
        Meters(parts.iter().sum())
    }
}

trait Scale<Factor> {}
impl Scale<Option<f64>> for Meters {}

fn scale(_: impl Scale<Option<u8>>) {}

fn main() {
    scale(Meters(1.0));
    //~^ ERROR the trait bound `Meters: Scale<Option<u8>>` is not satisfied [E0277]
    let _ = Meters::from(vec!["1.0"]);
    //~^ ERROR the trait bound `Meters: From<Vec<&str>>` is not satisfied [E0277]
}
