// `_` as the self type of a qualified path is an ambiguity at that `_`.
trait Limits {
    const MAX_DEPTH: usize;
}

impl Limits for String {
    const MAX_DEPTH: usize = 8;
}

fn main() {
    let depth = <_ as Limits>::MAX_DEPTH; //~ ERROR type annotations needed [E0283]
}
