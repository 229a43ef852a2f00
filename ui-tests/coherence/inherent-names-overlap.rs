// E0592: two impls may share a name only if no type has both.
struct Grid<T>(Vec<T>);

impl Grid<u8> {
    fn sum(&self) {}
}

impl Grid<f32> {
    fn sum(&self) {}
    fn mean(&self) {} //~ ERROR duplicate definitions with name `mean` [E0592]
}

impl<T: Copy> Grid<T> {
    fn mean(&self) {}
}

fn main() {}
