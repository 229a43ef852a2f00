// Nor in the other order.
#![feature(final_associated_functions, min_specialization)]

trait Render {
    final default fn render(&self) {} //~ ERROR expected one of `!` or `::`, found keyword `fn`
}

fn main() {}
