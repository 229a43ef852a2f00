// An enum is not a value or a constructor, but its variants are.
enum Signal {
    Stop,
    Go(u8),
}

enum Parity {
    Even,
    Odd,
}

fn main() {
    let _any = Signal; //~ ERROR expected value, found enum `Signal` [E0423]
    let _speed = Signal(30);
    //~^ ERROR expected function, tuple struct or tuple variant, found enum `Signal` [E0423]
    let _parity = Parity(1);
    //~^ ERROR expected function, tuple struct or tuple variant, found enum `Parity` [E0423]
    let _halt = Signal.Stop; //~ ERROR expected value, found enum `Signal` [E0423]
}
