// A cast can drop a pointer's metadata, but neither invent nor change it.
use std::fmt::Debug;

fn convert(thin: *const u8, slice: *const [u8], object: *const dyn Debug) {
    slice as *const u8;
    thin as *const [u8];
    //~^ ERROR cannot cast thin pointer `*const u8` to wide pointer `*const [u8]` [E0607]
    object as *const [u8];
    //~^ ERROR casting `*const (dyn Debug + 'static)` as `*const [u8]` is invalid [E0606]
    slice as usize; //~ ERROR casting `*const [u8]` as `usize` is invalid [E0606]
    16 as *const str; //~ ERROR cannot cast `usize` to a pointer that is wide [E0606]
}

fn main() {}
