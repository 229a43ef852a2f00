// rustc allows `final` on a trait's functions only.
#![feature(final_associated_functions, associated_type_defaults)]

trait Buffer {
    final type Index = usize; //~ ERROR `final` is only allowed on associated functions in traits
    final const CAPACITY: usize = 512;
    //~^ ERROR `final` is only allowed on associated functions in traits
}

fn main() {}
