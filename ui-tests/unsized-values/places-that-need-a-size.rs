// Each kind of place that needs a size says so in its own words.
use std::fmt::Debug;

struct Packet {
    payload: [u8],
    //~^ ERROR the size for values of type `[u8]` cannot be known at compilation time [E0277]
    checksum: u32,
}

enum Body {
    Text(str),
    //~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]
}

fn log(entry: dyn Debug, bytes: [u8]) {}
//~^ ERROR the size for values of type `(dyn Debug + 'static)` cannot be known at compilation time [E0277]
//~| ERROR the size for values of type `[u8]` cannot be known at compilation time [E0277]

fn main() {
    let text = *"text";
    //~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]
    let head = [1, 2, 3][..2];
    //~^ ERROR the size for values of type `[{integer}]` cannot be known at compilation time [E0277]
    let pair: (str, u8);
    //~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]
    let rows: &[[u8]];
    //~^ ERROR the size for values of type `[u8]` cannot be known at compilation time [E0277]
}
