// Each item of a trait impl defines one item of the trait, once, and is of its kind.
trait Sensor {
    const UNIT: &'static str = "";
    fn read(&self) -> f64;
}

struct Thermometer;

impl Sensor for Thermometer {
    fn read(&self) -> f64 {
        20.0
    }
    fn read(&self) -> f64 { //~ ERROR duplicate definitions with name `read`: [E0201]
        21.0
    }
    fn reed(&self) {} //~ ERROR method `reed` is not a member of trait `Sensor` [E0407]
    type Scale = u8; //~ ERROR type `Scale` is not a member of trait `Sensor` [E0437]
    fn UNIT() {}
    //~^ ERROR item `UNIT` is an associated method, which doesn't match its trait `Sensor` [E0324]
}

fn main() {}
