// A field that lacks the trait is blamed, in the derive that needs it.
struct Socket;

#[derive(Debug, PartialEq)]
struct Connection {
    port: u16,
    socket: Socket,
    //~^ ERROR `Socket` doesn't implement `Debug` [E0277]
    //~| ERROR binary operation `==` cannot be applied to type `Socket` [E0369]
}

#[derive(PartialEq, Eq)]
enum Reading {
    Celsius(f32), //~ ERROR the trait bound `f32: Eq` is not satisfied [E0277]
}

fn main() {}
