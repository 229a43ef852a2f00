// A missing field may be a field of a field, or a method.
struct Engine {
    power: u32,
}

struct Car {
    engine: Engine,
    plates: Vec<String>,
}

fn inspect(car: &Car, raw: *const Engine) {
    car.power; //~ ERROR no field `power` on type `&Car` [E0609]
    car.plates.len; //~ ERROR field `len` of struct `Vec` is private [E0616]
    raw.power; //~ ERROR no field `power` on type `*const Engine` [E0609]
}

fn main() {}
