// A trait's constant that has neither type nor value is reported once.
trait Protocol {
    const VERSION; //~ ERROR missing type for `const` item
}

fn main() {}
