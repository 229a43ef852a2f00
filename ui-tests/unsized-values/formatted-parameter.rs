// A parameter without a size is at fault where it is declared, and again where it is formatted.
fn greet(name: str) {
//~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]
    println!("hello, {}", name);
    //~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]
}

fn main() {}
