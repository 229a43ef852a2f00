// Dropping a returned value normalizes its fields' types, which finds a binding that breaks its bounds.
trait Engine {
    type Fuel;
}

trait Vehicle {
    type Motor: Engine;
}

struct Tank<E: Engine>(E::Fuel);

struct Trip<V: Vehicle>(Box<Tank<V::Motor>>);

fn coast<V: Vehicle<Motor = ()>>() -> Trip<V> {
    //~^ ERROR the trait bound `(): Engine` is not satisfied
    loop {}
}

fn main() {}
