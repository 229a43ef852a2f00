// An associated type defined as itself never normalizes.

trait Unit {
    type Base;
}

struct Metre;

impl Unit for Metre {
    type Base = <Metre as Unit>::Base;
    //~^ ERROR overflow evaluating the requirement `<Metre as Unit>::Base == _`
}

fn main() {}
