fn main() {
    let point = slha::Slha::new();
    point.mass().msf().at::<3, 3, 3>();
}
