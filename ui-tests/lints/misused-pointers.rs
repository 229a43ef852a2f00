// Some uses of pointers and of `std::mem` are wrong whatever the values are.
#![warn(unused_allocation)]
use std::mem::{self, ManuallyDrop};

fn main() {
    let balance = 10_u32;
    let _ = (&balance as *const u32).is_null();
    //~^ WARN references are not nullable, so checking them for null will always return false [useless_ptr_null_checks]
    unsafe {
        *(&balance as *const u32 as *mut u32) = 0;
        //~^ ERROR assigning to `&T` is undefined behavior, consider using an `UnsafeCell` [invalid_reference_casting]
        let _: &mut u32 = mem::transmute(&balance);
        //~^ ERROR transmuting &T to &mut T is undefined behavior, even if the reference is unused, consider instead using an UnsafeCell [mutable_transmutes]
        println!("{}", *std::ptr::null::<u32>() + 1);
        //~^ ERROR dereferencing a null pointer [deref_nullptr]
    }
    drop(ManuallyDrop::new(String::from("ledger")));
    //~^ ERROR calls to `std::mem::drop` with `std::mem::ManuallyDrop` instead of the inner value does nothing [undropped_manually_drops]
    let _ = mem::discriminant(&balance);
    //~^ ERROR the return value of `mem::discriminant` is unspecified when called with a non-enum type [enum_intrinsics_non_enums]
    let _ = Box::new([1, 2]).len();
    //~^ WARN unnecessary allocation, use `&` instead [unused_allocation]
}
