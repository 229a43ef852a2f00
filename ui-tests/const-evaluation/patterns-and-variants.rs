// A constant may match on slices and enums, and leave a labelled block.
//@ check-pass
enum Field {
    Flag,
    Text { capacity: usize },
}

const fn width(fields: &[Field]) -> usize {
    match fields {
        [] => 0,
        [Field::Flag, rest @ ..] => 1 + width(rest),
        [Field::Text { capacity }, rest @ ..] => *capacity + width(rest),
    }
}

const ROW: usize = 'row: {
    if cfg!(any()) {
        break 'row 0;
    }
    width(&[Field::Flag, Field::Text { capacity: 15 }])
};

fn main() {
    let _: [u8; 16] = [0; ROW];
}
