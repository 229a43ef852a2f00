// A `use<..>` bound lists every type parameter and each lifetime that the other bounds mention.
fn words<'text>(text: &'text str) -> impl Iterator<Item = &'text str> + use<> {
//~^ ERROR `impl Trait` captures lifetime parameter, but it is not mentioned in `use<...>` precise captures list
    text.split(' ')
}

fn count<Key>(_key: Key) -> impl Copy + use<> {
//~^ ERROR `impl Trait` must mention all type parameters in scope in `use<...>`
    0
}

fn lookup<'map, Key>(_keys: &'map [Key]) -> impl Copy + use<Key, 'map> {
//~^ ERROR lifetime parameter `'map` must be listed before non-lifetime parameters
    0
}

fn main() {}
