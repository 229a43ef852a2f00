// A variable or a stored value that no path goes on to read draws a warning.
//@ check-pass
#![warn(unused_variables, unused_assignments, unused_mut)]

struct Reading {
    celsius: f64,
    station: u32,
}

fn summarize(readings: &[Reading], mut label: String) -> f64 {
//~^ WARN value passed to `label` is never read [unused_assignments]
    label = String::from("today");
    let mut total = 0.0;
    let mut seen = 0; //~ WARN variable `seen` is assigned to, but never used [unused_variables]
    for Reading { celsius, station } in readings {
    //~^ WARN unused variable: `station` [unused_variables]
        total += celsius;
        seen += 1; //~ WARN value assigned to `seen` is never read [unused_assignments]
    }
    let mut scale = 1.8; //~ WARN variable does not need to be mutable [unused_mut]
    println!("{label}");
    total * scale
}

fn main() {}
