// `#[restrict(impl(..))]` stands for the restriction, on a method or a trait.
//@ proposal: draft_spellings
#![feature(draft_spellings, method_impl_restriction, impl_restriction)]

mod api {
    #[restrict(impl(self))]
    pub trait Backend {}

    pub trait Stream {
        #[restrict(impl(self))]
        fn peek(&self) {}
        #[restrict(impl())]
        fn close(&self) {}
    }
}

impl api::Backend for String {} //~ ERROR trait cannot be implemented outside `crate::api`

impl api::Stream for String {
    fn peek(&self) {} //~ ERROR cannot override `peek` outside `crate::api`
    fn close(&self) {} //~ ERROR cannot override `close` because
}

fn main() {}
