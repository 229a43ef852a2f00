// An attribute on the wrong kind of thing says where it belongs.
#[inline] //~ ERROR `#[inline]` attribute cannot be used on structs
struct Cache;

#[non_exhaustive] //~ ERROR `#[non_exhaustive]` attribute cannot be used on unions
union Word {
    bits: u16,
}

trait Store {
    #[export_name = "store_flush"]
    //~^ ERROR `#[export_name]` attribute cannot be used on required trait methods
    fn flush(&self);
}

fn main() {}
