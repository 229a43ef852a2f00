// The field of a newtype is given where the newtype is wanted.
struct Meters(f64);

fn walk(distance: Meters) {}

fn main() {
    let lap = Meters(400.0);
    walk(lap.0); //~ ERROR mismatched types [E0308]
    walk(5.0); //~ ERROR mismatched types [E0308]
}
