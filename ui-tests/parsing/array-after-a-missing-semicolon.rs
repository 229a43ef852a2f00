// An index with commas over several lines is taken for an array in the next statement.
fn main() {
    let first = 1
    [ //~ ERROR expected `;`, found `[`
        first,
        2,
    ];
}
