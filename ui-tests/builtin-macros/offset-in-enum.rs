// `offset_of!` reaches into an enum only under a feature, and then through a variant to one of its fields.
use std::mem::offset_of;

enum Packet {
    Ping(u8),
    Data { header: (u8, u16) },
}

fn main() {
    offset_of!(Packet, Ping.0); //~ ERROR using enums in offset_of is experimental [E0658]
    offset_of!(Packet, Ping);
    //~^ ERROR using enums in offset_of is experimental [E0658]
    //~| ERROR `Ping` is an enum variant; expected field at end of `offset_of` [E0795]
    offset_of!(Packet, Pong.0);
    //~^ ERROR using enums in offset_of is experimental [E0658]
    //~| ERROR no variant named `Pong` found for enum `Packet` [E0599]
    offset_of!(Packet, Data.body);
    //~^ ERROR using enums in offset_of is experimental [E0658]
    //~| ERROR no field named `body` on enum variant `Packet::Data` [E0609]
}
