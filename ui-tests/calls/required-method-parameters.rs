// A method without a body shows only the names of the parameters at fault.
trait Canvas {
    fn line(&mut self, from: f32, to: f32);
}

fn draw(canvas: &mut impl Canvas) {
    canvas.line(1.0); //~ ERROR this method takes 2 arguments but 1 argument was supplied [E0061]
}

fn main() {}
