// A local type counts behind `&` or `Box`, but not in a `Vec`, a slice or a raw pointer.
use std::ops::Not;

struct Mask(u8);

impl Not for &Mask { type Output = (); fn not(self) {} }
impl Not for Box<Mask> { type Output = (); fn not(self) {} }
impl Not for Vec<Mask> { type Output = (); fn not(self) {} }
//~^ ERROR only traits defined in the current crate can be implemented for types defined outside of the crate [E0117]
impl Not for [Mask; 2] { type Output = (); fn not(self) {} }
//~^ ERROR only traits defined in the current crate can be implemented for arbitrary types [E0117]
impl Not for *const Mask { type Output = (); fn not(self) {} }
//~^ ERROR only traits defined in the current crate can be implemented for arbitrary types [E0117]

fn main() {}
