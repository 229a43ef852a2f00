// Only a sized value can be made into a trait object.
use std::fmt::Display;

fn main() {
    let name: &str = "ada";
    let _: &dyn Display = name;
    //~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]
    let _ = name as &dyn Display;
    //~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]
    let _: Box<dyn Display> = Box::new(vec![1]);
    //~^ ERROR `Vec<{integer}>` doesn't implement `std::fmt::Display` [E0277]
}
