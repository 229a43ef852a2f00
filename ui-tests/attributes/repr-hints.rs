// A hint of `repr` has its own form, and fits some types only.
#[repr(align(3))] //~ ERROR invalid `repr(align)` attribute: not a power of two [E0589]
struct Page;

#[repr(packed = "2")] //~ ERROR incorrect `repr(packed)` attribute format [E0693]
struct Header;

#[repr("C")] //~ ERROR meta item in `repr` must be an identifier [E0565]
struct Frame;

#[repr(u8)] //~ ERROR attribute should be applied to an enum [E0517]
struct Opcode;

fn main() {}
