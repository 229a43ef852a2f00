// A `dyn` type need not name a final type, and a final const does not make the trait dyn-incompatible.
//@ proposal: final_associated_items
//@ check-pass
#![feature(final_associated_items)]

trait Sensor {
    final type Reading = f64;
    final const RETRIES: u8 = 3;
    fn read(&self) -> Self::Reading;
}

fn average(sensors: &[Box<dyn Sensor>]) -> f64 {
    let total: f64 = sensors.iter().map(|sensor| sensor.read()).sum();
    total / f64::from(<dyn Sensor>::RETRIES)
}

fn main() {
    println!("{}", average(&[]));
}
