// The value of a static is not checked against a type that is itself an error.
static BANNER: [u8] = *b"ready";
//~^ ERROR the size for values of type `[u8]` cannot be known at compilation time [E0277]

fn main() {
    let first: u8 = BANNER;
}
