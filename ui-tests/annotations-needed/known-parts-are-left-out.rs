// The suggested type has `_` for all that is known already.
struct Cache<Key, Policy>(Key, Option<Policy>);

fn cache_for<Key, Policy: Default>(key: Key) -> Cache<Key, Policy> {
    Cache(key, Some(Policy::default()))
}

fn main() {
    let cache = cache_for(String::from("thumbnails"));
    //~^ ERROR type annotations needed for `Cache<String, _>` [E0283]
}
