// A borrow too many is removed, and a shared one is made mutable.
trait Shape {}
struct Circle;
impl Shape for Circle {}

fn draw(_shape: impl Shape) {}
fn drain(_items: impl Iterator<Item = u8>) {}

fn main() {
    draw(&Circle); //~ ERROR the trait bound `&Circle: Shape` is not satisfied [E0277]
    draw(&&mut Circle); //~ ERROR the trait bound `&&mut Circle: Shape` is not satisfied [E0277]
    let borrowed = &Circle;
    draw(borrowed); //~ ERROR the trait bound `&Circle: Shape` is not satisfied [E0277]
    let mut bytes = [1_u8].into_iter();
    drain(&bytes); //~ ERROR `&std::array::IntoIter<u8, 1>` is not an iterator [E0277]
}
