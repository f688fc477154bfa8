fn main() {
    let point = slha::Slha::new();
    point.mass().msf().at::<1, 3>();
}
