// A name that `cfg` removed is pointed out, with the predicate that was false.
mod codecs {
    #[cfg(all(not(any()), feature = "zip"))]
    //~^ WARN unexpected `cfg` condition name: `feature` [unexpected_cfgs]
    pub fn unzip() {}
}

fn main() {
    codecs::unzip(); //~ ERROR cannot find function `unzip` in module `codecs` [E0425]
}
