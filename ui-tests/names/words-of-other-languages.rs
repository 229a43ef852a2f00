// Names that other languages have get their Rust spelling.
struct Counter;

impl Counter {
    fn reset() {
        this.clear(); //~ ERROR cannot find value `this` in this scope [E0425]
    }
}

fn main() {
    let _total: int = 0; //~ ERROR cannot find type `int` in this scope [E0425]
    let _is_done = False; //~ ERROR cannot find value `False` in this scope [E0425]
    printf("done"); //~ ERROR cannot find function `printf` in this scope [E0425]
}
