// An impl written inside the module may override; anyone may implement the trait and call the method.
//@ proposal: method_impl_restriction
//@ check-pass
#![feature(method_impl_restriction)]

mod stream {
    pub trait Stream {
        fn next_byte(&mut self) -> Option<u8>;
        impl(self) fn size_hint(&self) -> usize {
            0
        }
    }

    mod buffers {
        impl super::Stream for Vec<u8> {
            fn next_byte(&mut self) -> Option<u8> {
                self.pop()
            }
            fn size_hint(&self) -> usize {
                self.len()
            }
        }
    }
}

struct Zeros;
impl stream::Stream for Zeros {
    fn next_byte(&mut self) -> Option<u8> {
        Some(0)
    }
}

fn main() {
    let streams: [&dyn stream::Stream; 2] = [&Zeros, &vec![1u8]];
    println!("{}", streams.iter().map(|stream| stream.size_hint()).sum::<usize>());
}
