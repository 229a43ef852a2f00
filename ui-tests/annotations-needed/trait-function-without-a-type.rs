// A function or constant that is named through its trait alone needs something that picks the impl.
trait Currency {
    const DIGITS: u8;
    fn code() -> &'static str;
}

struct Euro;

impl Currency for Euro {
    const DIGITS: u8 = 2;
    fn code() -> &'static str {
        "EUR"
    }
}

fn label() -> &'static str {
    Currency::code()
    //~^ ERROR cannot call associated function on trait without specifying the corresponding `impl` type [E0790]
}

fn digits() -> u8 {
    Currency::DIGITS
    //~^ ERROR cannot refer to the associated constant on trait without specifying the corresponding `impl` type [E0790]
}

fn main() {}
