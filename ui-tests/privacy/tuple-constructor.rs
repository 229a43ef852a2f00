// A tuple struct's constructor is as private as its most private field.
mod units {
    pub struct Celsius(f64);
}

use units::Celsius;

fn main() {
    let _boiling = units::Celsius(100.0);
    //~^ ERROR tuple struct constructor `Celsius` is private [E0603]
    let freezing = Celsius(0.0);
    //~^ ERROR cannot initialize a tuple struct which contains private fields [E0423]
    let Celsius(_degrees) = freezing;
    //~^ ERROR cannot match against a tuple struct which contains private fields [E0532]
}
