// A semicolon after a field is taken for a comma, so the fields around it are kept.
struct Ticket {
    seat: u32; //~ ERROR struct fields are separated by `,`
    holder: Passenger, //~ ERROR cannot find type `Passenger`
}

fn main() {}
