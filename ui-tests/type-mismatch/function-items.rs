// Each function has a type of its own, which a cast turns into a pointer.
fn celsius(kelvin: f64) -> f64 {
    kelvin - 273.15
}

fn rankine(kelvin: f64) -> f64 {
    kelvin * 1.8
}

unsafe fn raw(kelvin: f64) -> f64 {
    kelvin
}

fn main() {
    let mut convert = celsius;
    convert = rankine; //~ ERROR mismatched types [E0308]
    let _pointer: fn(f64) -> f64 = raw; //~ ERROR mismatched types [E0308]
}
