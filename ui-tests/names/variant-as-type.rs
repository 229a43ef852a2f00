// A variant is not a type, so its enum is suggested.
enum Shape {
    Circle(f64),
}

fn area(_circle: Shape::Circle) {} //~ ERROR expected type, found variant `Shape::Circle` [E0573]

fn parse(_text: &str) -> Some<u8> { //~ ERROR expected type, found variant `Some` [E0573]
    todo!()
}

fn main() {}
