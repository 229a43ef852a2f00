// A function cannot be both open to specialization and closed.
#![feature(final_associated_functions, min_specialization)]

trait Render {
    default final fn render(&self) {}
}

fn main() {}
