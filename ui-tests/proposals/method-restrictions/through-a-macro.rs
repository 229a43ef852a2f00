// What counts is where the impl ends up, not where its macro was written.
//@ proposal: method_impl_restriction
#![feature(method_impl_restriction)]

#[macro_use]
mod stream {
    pub trait Stream {
        impl(self) unsafe fn raw_len(&self) -> usize {
            0
        }
    }

    macro_rules! sized_stream {
        ($ty:ty) => {
            impl $crate::stream::Stream for $ty {
                unsafe fn raw_len(&self) -> usize { self.len() } //~ ERROR cannot override `raw_len` outside
            }
        };
    }

    sized_stream!(String);
}

sized_stream!(Vec<u8>);

fn main() {}
