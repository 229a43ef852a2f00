// An index of the wrong type is explained by the impls of `SliceIndex`.
fn main() {
    let scores = vec![1, 2, 3];
    let position = &1_usize;
    scores[position]; //~ ERROR the type `[{integer}]` cannot be indexed by `&usize` [E0277]
    scores[1_u32]; //~ ERROR the type `[{integer}]` cannot be indexed by `u32` [E0277]
    "text"[0]; //~ ERROR the type `str` cannot be indexed by `{integer}` [E0277]
    String::new()[0]; //~ ERROR the type `str` cannot be indexed by `{integer}` [E0277]
}
