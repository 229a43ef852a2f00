// An assertion struct can also name a wrapper whose parameter has the bound.
use std::marker::PhantomData;

struct MustDisplay<T: std::fmt::Display>(PhantomData<T>);

macro_rules! assert_display {
    ($($ty:ty),*) => {
        struct Assertions($(MustDisplay<$ty>),*);
        //~^ ERROR `Invoice` doesn't implement `std::fmt::Display` [E0277]
    };
}

struct Invoice;

assert_display!(String, u32, Invoice);

fn main() {}
