// A label must be declared around its use, and not outside a closure.
fn main() {
    'rows: for row in 0..3 {
        if row == 1 {
            continue 'row; //~ ERROR use of undeclared label `'row` [E0426]
        }
        let _stop = || loop {
            break 'rows; //~ ERROR use of unreachable label `'rows` [E0767]
        };
    }
}
