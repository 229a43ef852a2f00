// Calling another crate's struct lists the functions that make one.
//@ aux-crate: canvas=canvas.rs
extern crate canvas;

fn main() {
    let _ = canvas::Brush();
    //~^ ERROR expected function, tuple struct or tuple variant, found struct `canvas::Brush` [E0423]
}
