// A constant or a variant is not a type.
trait Protocol {
    const PORT: u16;
}

fn listen<P: Protocol>(_: P::PORT) {}

enum Signal {
    Stop,
}

impl Signal {
    fn halt() -> Self::Stop {
        todo!()
    }
}

fn main() {}
