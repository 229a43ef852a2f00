// Trait aliases may not be recursive.
#![feature(trait_alias)]

trait Plugin = Extension + Send;
//~^ ERROR cycle detected when computing the implied predicates of `Plugin` [E0391]
trait Extension = Plugin;

fn main() {}
