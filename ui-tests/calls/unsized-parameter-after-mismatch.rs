// A parameter's lack of a size is reported when goals are next proved, which may be after an error in the body.
fn shout(text: str) {
//~^ ERROR the size for values of type `str` cannot be known at compilation time [E0277]
    text(); //~ ERROR expected function, found `str` [E0618]
}

fn main() {}
