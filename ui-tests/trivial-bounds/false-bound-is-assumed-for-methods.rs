// Under the gate the item may use what its bound promises.
//@ check-pass
#![feature(trivial_bounds)]
#![allow(trivial_bounds)]

trait Audible {
    fn volume(&self) -> u8;
}

fn play(_: &impl Audible) {}

fn loudness(track: String) -> u8
where
    String: Audible,
{
    play(&track);
    track.volume() + Audible::volume(&track)
}

fn main() {}
