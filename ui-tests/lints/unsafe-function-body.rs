// From edition 2024, an `unsafe fn` needs blocks around its own unsafe operations.
//@ check-pass
//@ edition: 2024
#![warn(unused_unsafe)]

static mut READS: u32 = 0;

unsafe fn read_register(address: *const u32) -> u32 {
    READS += 1; //~ WARN use of mutable static is unsafe and requires unsafe block [E0133]
    let mask = unsafe { 0xff }; //~ WARN unnecessary `unsafe` block [unused_unsafe]
    *address & unsafe { address.read() } & mask
    //~^ WARN dereference of raw pointer is unsafe and requires unsafe block [E0133]
}

fn main() {}
