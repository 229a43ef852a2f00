// `default` in an impl does not reopen it.
#![feature(final_associated_functions, min_specialization)]

trait Encode {
    final fn tag(&self) -> u8 {
        0
    }
}

impl<T> Encode for Vec<T> {
    default fn tag(&self) -> u8 {
    //~^ ERROR cannot override `tag` because it already has a `final` definition in the trait
        1
    }
}

fn main() {}
