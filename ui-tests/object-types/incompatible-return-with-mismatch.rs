// A mismatch in a returned value reads the return type again, and finds its `dyn` incompatible a second time.
trait Template {
    fn blank() -> Self;
}

fn invoice() -> Box<dyn Template> {
//~^ ERROR the trait `Template` is not dyn compatible [E0038]
//~| ERROR the trait `Template` is not dyn compatible [E0038]
    "invoice" //~ ERROR mismatched types [E0308]
}

fn main() {}
