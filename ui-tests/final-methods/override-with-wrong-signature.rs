// An override that also has the wrong type gets both errors.
#![feature(final_associated_functions)]

trait Sensor {
    final fn id(&self) -> u32 {
        0
    }
}

struct Thermometer;

impl Sensor for Thermometer {
    fn id(&self) -> String {
    //~^ ERROR method `id` has an incompatible type for trait [E0053]
    //~| ERROR cannot override `id` because it already has a `final` definition in the trait
        String::from("t1")
    }
}

fn main() {}
