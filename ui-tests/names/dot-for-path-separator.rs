// A module, type or enum before a `.` was meant to begin a path.
mod units {
    pub const MILE: f64 = 1609.3;
}

enum Gear {
    Neutral,
}

fn main() {
    let _ = units.MILE; //~ ERROR expected value, found module `units` [E0423]
    let _ = String.new(); //~ ERROR expected value, found struct `String` [E0423]
    let _ = Gear.Neutral; //~ ERROR expected value, found enum `Gear` [E0423]
}
