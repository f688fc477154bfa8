//! Makes the `slha` script executable. A source distribution loses that mode, and the wheel copies what it finds.

#[cfg(unix)]
fn main() -> std::io::Result<()> {
    use std::fs::{Permissions, metadata, set_permissions};
    use std::os::unix::fs::PermissionsExt;

    let script = "data/scripts/slha";
    println!("cargo::rerun-if-changed={script}");
    if metadata(script)?.permissions().mode() & 0o100 == 0 {
        set_permissions(script, Permissions::from_mode(0o755))?;
        // A missing file makes Cargo run this again, for the next copy that is built in the same target folder.
        println!("cargo::rerun-if-changed=missing");
    }
    Ok(())
}

#[cfg(not(unix))]
fn main() {}
