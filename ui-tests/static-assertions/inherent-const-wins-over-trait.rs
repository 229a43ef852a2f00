// An inherent const on a bounded impl is chosen where the bound holds, and the blanket trait's const where it does not.
//@ check-pass
use std::marker::PhantomData;

struct Yes;
struct No;
struct Probe<T>(PhantomData<T>);

trait Fallback {
    const IS_COPY: No = No;
}
impl<T> Fallback for Probe<T> {}

impl<T: Copy> Probe<T> {
    const IS_COPY: Yes = Yes;
}

fn main() {
    let _: Yes = Probe::<u32>::IS_COPY;
    let _: No = Probe::<String>::IS_COPY;
}
