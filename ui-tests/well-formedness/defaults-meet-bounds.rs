// A parameter's default is checked against its bounds.
struct Matrix<T: Copy = String>(T);

fn main() {}
