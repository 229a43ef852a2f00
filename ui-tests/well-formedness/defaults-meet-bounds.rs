// A parameter's default is checked against its bounds.
struct Matrix<T: Copy = String>(T);
//~^ ERROR the trait bound `String: Copy` is not satisfied [E0277]

fn main() {}
