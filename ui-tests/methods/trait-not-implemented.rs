// The traits that define the method are listed.
struct Sensor;

trait Calibrate {
    fn zero(&self);
}

fn main() {
    Sensor.zero();
    //~^ ERROR no method named `zero` found for struct `Sensor` in the current scope [E0599]
    Sensor.clone();
    //~^ ERROR no method named `clone` found for struct `Sensor` in the current scope [E0599]
    Sensor.next();
    //~^ ERROR no method named `next` found for struct `Sensor` in the current scope [E0599]
    Sensor::default();
    //~^ ERROR no function or associated item named `default` found for struct `Sensor` in the current scope [E0599]
    Sensor.to_string(); //~ ERROR `Sensor` doesn't implement `std::fmt::Display` [E0599]
    Sensor.cmp(&Sensor); //~ ERROR `Sensor` is not an iterator [E0599]
}
