// An integer variable matches only integer impls, so the one such impl gives it its type.
//@ check-pass

trait Port {
    fn open(self) -> Self;
}

impl Port for u16 {
    fn open(self) -> u16 {
        self
    }
}

impl Port for String {
    fn open(self) -> String {
        self
    }
}

fn listen<P: Port>(port: P) -> P {
    port.open()
}

fn main() {
    let port = listen(8080);
    println!("{}", port.leading_zeros());
}
