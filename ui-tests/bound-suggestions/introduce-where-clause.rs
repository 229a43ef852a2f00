// A goal about a type that only contains a parameter is suggested as a where-clause.
struct Celsius(f64);

impl From<f64> for Celsius {
    fn from(degrees: f64) -> Self {
        Celsius(degrees)
    }
}

fn convert<T>(reading: T) -> Celsius {
    Celsius::from(reading) //~ ERROR the trait bound `Celsius: From<T>` is not satisfied [E0277]
}

struct Sensor<T>(T);

impl<T> Sensor<T> {
    fn read<U>(self, other: U) -> Celsius
    where
        U: Copy,
    {
        let _ = Celsius::from(other);
        //~^ ERROR the trait bound `Celsius: From<U>` is not satisfied [E0277]
        Celsius::from(self.0) //~ ERROR the trait bound `Celsius: From<T>` is not satisfied [E0277]
    }
}

fn main() {}
