// An impl with a false bound is not dropped to an unconditional one: it does not apply.
#![feature(trivial_bounds)]
#![allow(trivial_bounds)]

unsafe trait PlainBytes {}

unsafe impl PlainBytes for u32 {}

struct Length(u32);
struct Label(String);

unsafe impl PlainBytes for Length where u32: PlainBytes {}
unsafe impl PlainBytes for Label where String: PlainBytes {}

fn transmit<T: PlainBytes>() {}

fn main() {
    transmit::<Length>();
    transmit::<Label>(); //~ ERROR the trait bound `String: PlainBytes` is not satisfied [E0277]
}
