// A call with `'static` for a captured lifetime cannot show what the `impl Trait` hides.
fn depth<'tree: 'tree>(levels: u8) -> impl Sized + 'tree {
    if levels > 0 {
        let _: u8 = depth::<'static>(levels - 1); //~ ERROR expected generic lifetime parameter, found `'static`
    }
    levels
}

fn main() {}
