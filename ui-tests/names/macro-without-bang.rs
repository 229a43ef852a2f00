// A macro's name alone is not a function.
fn main() {
    println("ready"); //~ ERROR expected function, found macro `println` [E0423]
    let _primes = vec[2]; //~ ERROR expected value, found macro `vec` [E0423]
}
