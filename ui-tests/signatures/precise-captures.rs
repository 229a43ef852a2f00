// A `use<..>` bound lists every type parameter and each lifetime that the other bounds mention.
fn words<'text>(text: &'text str) -> impl Iterator<Item = &'text str> + use<> {
    text.split(' ')
}

fn count<Key>(_key: Key) -> impl Copy + use<> {
    0
}

fn lookup<'map, Key>(_keys: &'map [Key]) -> impl Copy + use<Key, 'map> {
    0
}

fn main() {}
