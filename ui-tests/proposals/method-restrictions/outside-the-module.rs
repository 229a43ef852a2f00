// Each form names a module, outside which the method cannot be overridden.
//@ proposal: method_impl_restriction
#![feature(method_impl_restriction)]

mod io {
    pub mod stream {
        pub trait Stream {
            impl(self) fn peek(&self) {}
            impl(super) fn skip(&self) {}
            impl(in crate::io) fn rewind(&self) {}
            impl(crate) fn close(&self) {}
        }
    }

    impl stream::Stream for String {
        fn peek(&self) {} //~ ERROR cannot override `peek` outside `crate::io::stream`
        fn skip(&self) {}
        fn rewind(&self) {}
    }
}

impl io::stream::Stream for Vec<u8> {
    fn skip(&self) {} //~ ERROR cannot override `skip` outside `crate::io`
    fn rewind(&self) {} //~ ERROR cannot override `rewind` outside `crate::io`
    fn close(&self) {}
}

fn main() {}
