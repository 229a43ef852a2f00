// A block's where-clauses may name the trait's associated types.
//@ proposal: inherent_trait_blocks
//@ check-pass
#![feature(inherent_trait_blocks)]

trait Table<Key> {
    type Row;
    fn find(&self, key: Key) -> Option<Self::Row>;
}

impl<K> Table<K>
where
    Self::Row: Default,
{
    fn find_or_default(&self, key: K) -> Self::Row {
        self.find(key).unwrap_or_default()
    }
}

fn name(users: &dyn Table<u32, Row = String>) -> String {
    users.find_or_default(7)
}

fn main() {}
