// A program without `std` must have a panic handler of its own, and cannot unwind.
#![no_std]

fn main() {}
//~? ERROR `#[panic_handler]` function required, but not found
//~? ERROR unwinding panics are not supported without std
