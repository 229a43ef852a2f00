// A constant or a variant is not a type.
trait Protocol {
    const PORT: u16;
}

fn listen<P: Protocol>(_: P::PORT) {} //~ ERROR expected type, found constant

enum Signal {
    Stop,
}

impl Signal {
    fn halt() -> Self::Stop { //~ ERROR expected type, found variant `Stop`
        todo!()
    }
}

fn main() {}
