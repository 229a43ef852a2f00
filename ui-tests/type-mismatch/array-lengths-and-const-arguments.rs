// Lengths and const arguments are compared by value, and a parameter equals only itself.
struct Matrix<const ROWS: usize, const COLUMNS: usize>;

fn transpose<const ROWS: usize, const COLUMNS: usize>(matrix: Matrix<ROWS, COLUMNS>) -> Matrix<COLUMNS, ROWS> {
    matrix //~ ERROR mismatched types [E0308]
}

fn pair<const LEN: usize>(items: [u8; LEN]) -> [u8; 2] {
    items //~ ERROR mismatched types [E0308]
}

fn main() {}
