// Every form needs the gate.
//@ proposal: method_impl_restriction
trait Stream {
    impl(crate) fn open(&self) {} //~ ERROR E0658
    impl(unsafe) fn len(&self) {} //~ ERROR E0658
    impl() fn close(&self) {} //~ ERROR E0658
}

fn main() {}
