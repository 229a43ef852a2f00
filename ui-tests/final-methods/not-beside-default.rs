// A function cannot be both open to specialization and closed.
#![feature(final_associated_functions, min_specialization)]

trait Render {
    default final fn render(&self) {}
    //~^ ERROR `default` is not followed by an item
    //~| ERROR non-item in item list
}

fn main() {}
