// A tool's attribute is stable on a statement that ends in a semicolon, and not on one that is only an expression.
fn main() {
    #[rustfmt::skip]
    drop([1, 0,
          0, 1]);
    #[rustfmt::skip] //~ ERROR attributes on expressions are experimental [E0658]
    for row in 0..2 { drop(row) }
}
