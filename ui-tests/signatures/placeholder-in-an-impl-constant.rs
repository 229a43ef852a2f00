// The `_` of an impl's constant stands for the type that the trait declares.
trait Sensor {
    const CHANNELS: u8;
}

struct Thermometer;

impl Sensor for Thermometer {
    const CHANNELS: _ = 2;
    //~^ ERROR the placeholder `_` is not allowed within types on item signatures for associated constants [E0121]
}

fn main() {}
