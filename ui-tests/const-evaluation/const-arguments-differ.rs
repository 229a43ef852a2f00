// Const arguments are compared by value.
struct Matrix<const ROWS: usize, const COLUMNS: usize>;

const SIDE: usize = 3;

fn main() {
    let _square: Matrix<SIDE, { SIDE }> = Matrix::<3, 3>;
    let _wide: Matrix<SIDE, { SIDE * 2 }> = Matrix::<3, 5>; //~ ERROR mismatched types [E0308]
}
