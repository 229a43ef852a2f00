// A function item's arguments vary as its signature uses them, so what `Ok` leaves open is reported at `Ok`.
fn read_ports() -> Result<(), ()> {
    let ports = (8000..8010).map(Ok).collect()?; //~ ERROR type annotations needed
    Ok(())
}

fn main() {}
