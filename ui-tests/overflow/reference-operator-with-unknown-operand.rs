// With the operand unknown, an impl for references to a wrapper can be tried again without end.
#![recursion_limit = "12"]
trait Scale {}
struct Matrix<T>(T);
impl Scale for &f32 {}
impl<'a, T> Scale for &'a Matrix<T> where &'a T: Scale {}

fn identity<T>() where for<'a> &'a T: Scale {}

fn main() {
    identity(); //~ ERROR overflow evaluating the requirement `&Matrix<_>: Scale` [E0275]
}
