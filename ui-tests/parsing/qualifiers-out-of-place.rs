// The grammar lets any item have any qualifier; validation does not.
trait Sensor {
    pub fn read(&self) -> u8; //~ ERROR visibility qualifiers are not permitted here [E0449]
    const fn unit() -> char; //~ ERROR functions in traits cannot be declared const [E0379]
}

fn calibrate(self: u8);
//~^ ERROR free function without a body
//~| ERROR `self` parameter is only allowed in associated functions

extern "stdcall" fn on_interrupt() {}
//~^ ERROR "stdcall" is not a supported ABI for the current target [E0570]

fn main() {}
