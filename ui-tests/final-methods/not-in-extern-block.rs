// A foreign function has no body to keep.
#![feature(final_associated_functions)]

extern "C" {
    final fn abs(value: i32) -> i32;
    //~^ ERROR `final` is only allowed on associated functions in traits
    final static errno: i32; //~ ERROR a static item cannot be `final`
}

fn main() {}
