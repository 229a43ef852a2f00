// A label that hides one around it is allowed, with a warning.
//@ check-pass
#![allow(unused_labels)]
fn main() {
    'search: for row in 0..3 {
        'search: for column in 0..3 {
        //~^ WARN label name `'search` shadows a label name that is already in scope
            if row == column {
                continue 'search;
            }
        }
    }
}
