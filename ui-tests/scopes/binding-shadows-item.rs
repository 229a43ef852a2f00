// A binding may not take the name of a static, a constant or a constructor.
static VERBOSE: bool = false;
struct Meters(f64);

fn main() {
    let VERBOSE = true; //~ ERROR let bindings cannot shadow statics [E0530]
    match 1.0 {
        Meters => {} //~ ERROR match bindings cannot shadow tuple structs [E0530]
    }
}
