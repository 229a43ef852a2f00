// Only functions, constructors and closures can be called.
enum Light {
    Red,
}

fn area() -> u32 {
    4
}

fn main() {
    Light::Red(); //~ ERROR expected function, found enum variant `Light::Red` [E0618]
    let area = area();
    area(); //~ ERROR expected function, found `u32` [E0618]
}
