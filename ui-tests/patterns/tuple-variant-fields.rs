// A tuple pattern must have as many fields as its variant.
enum Shape {
    Rectangle(u32, u32, u32),
    Point((u32, u32)),
}

fn describe(shape: Shape) {
    match shape {
        Shape::Rectangle(width) => {}
        //~^ ERROR this pattern has 1 field, but the corresponding tuple variant has 3 fields [E0023]
        Shape::Point(x, y) => {}
        //~^ ERROR this pattern has 2 fields, but the corresponding tuple variant has 1 field [E0023]
    }
}

fn main() {}
