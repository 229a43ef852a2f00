// A struct with named fields is neither a value nor a function.
struct Point {
    x: i32,
    y: i32,
}

fn main() {
    let _origin = Point; //~ ERROR expected value, found struct `Point` [E0423]
    let _corner = Point(3, 4);
    //~^ ERROR expected function, tuple struct or tuple variant, found struct `Point` [E0423]
    let _text = String.new(); //~ ERROR expected value, found struct `String` [E0423]
}
