// A method with an elided lifetime is offered the where-clause too, though its impl declares the parameter.
struct Gauge<T>(T);

impl<T> Gauge<T> {
    fn percent(&self, samples: Vec<T>) -> u8 {
        From::from(samples) //~ ERROR the trait bound `u8: From<Vec<T>>` is not satisfied [E0277]
    }
}

fn main() {}
