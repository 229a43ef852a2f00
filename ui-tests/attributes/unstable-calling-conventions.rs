// An unstable ABI needs its gate, and one of another machine is unsupported as well.
extern "vectorcall" fn blend() {}
//~^ ERROR the extern "vectorcall" ABI is experimental and subject to change [E0658]

extern "ptx-kernel" fn launch() {}
//~^ ERROR "ptx-kernel" is not a supported ABI for the current target [E0570]
//~| ERROR the extern "ptx-kernel" ABI is experimental and subject to change [E0658]

extern "rust-intrinsic" fn bit_count() {} //~ ERROR invalid ABI: found `rust-intrinsic` [E0703]

fn main() {}
