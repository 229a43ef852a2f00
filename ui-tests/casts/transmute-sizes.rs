// `transmute` needs two types of one size, whatever the parameters turn out to be.
use std::mem::transmute;

unsafe fn reinterpret<T, U: ?Sized>(value: T, borrowed: &U) {
    let bytes: [u8; 4] = transmute(1.0f32);
    let address: usize = transmute(Some(Box::new(1u8)));
    let short: u16 = transmute(1u32);
    //~^ ERROR cannot transmute between types of different sizes, or dependently-sized types [E0512]
    let byte: u8 = transmute(value);
    //~^ ERROR cannot transmute between types of different sizes, or dependently-sized types [E0512]
    let word: usize = transmute(borrowed);
    //~^ ERROR cannot transmute between types of different sizes, or dependently-sized types [E0512]
    let code: usize = transmute(main); //~ ERROR can't transmute zero-sized type [E0591]
}

fn main() {}
