// A specializing impl must meet the outlives bounds of the impl that it specializes.
#![feature(min_specialization)]

trait Cache {
    fn keep(&self);
}

impl<T: 'static> Cache for T {
    default fn keep(&self) {}
}

impl<'a> Cache for &'a str {
//~^ ERROR the type `&'a str` does not fulfill the required lifetime [E0477]
    fn keep(&self) {}
}

fn main() {}
