// A `dyn` type upcasts to each instance of a supertrait that it has, and to no other.

trait Source<T> {}
trait Sensor: Source<u8> + Source<f32> {}

fn split(sensor: &dyn Sensor) {
    let _: &dyn Source<u8> = sensor;
    let _: &dyn Source<f32> = sensor;
    let _: &dyn Source<bool> = sensor;
    //~^ ERROR mismatched types
}

fn main() {}
