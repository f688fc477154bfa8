//! What a progress bar is drawn from.

use std::fs;
use std::sync::Arc;

use slha_scan::{Column, Extent, Input, Joined, Meter, Scan};

#[test]
fn the_meter_rises_through_a_large_file_and_ends_at_the_extent() {
    let (folder, point) = (tempfile::tempdir().unwrap(), "BLOCK MASS\n 25 125\n");
    let many = |count| format!("{point}ENDOFPARAMETERPOINT\n").repeat(count);
    let counted = [
        ("a.spc", many(70_000)),
        ("b.spc", point.into()),
        ("c.spc", many(2)),
        ("d.spc", "junk".into()),
    ];
    for (name, text) in counted.iter().chain(&[("e.txt", point.into()), (".f.spc", point.into())]) {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let total = Extent { files: 4, bytes: counted.iter().map(|own| own.1.len() as u64).sum() };
    let inputs = || [Ok(Input::Path(folder.path().into()))];

    for joined in [Joined::Refuse, Joined::Split] {
        let mut scan = Scan::new(vec![Column::new("m", "MASS:25").unwrap()]);
        let (meter, mut first) = (Arc::new(Meter::default()), None);
        (scan.globs, scan.joined, scan.jobs) = (vec!["*.spc".into()], joined, 1.try_into().ok());
        scan.meter = Some(meter.clone());
        assert_eq!((scan.extent(inputs()), meter.read()), (Some(total), Extent::default()));
        scan.run(inputs(), |_| {
            first.get_or_insert(meter.read().bytes);
            Ok(())
        })
        .unwrap();
        assert!((1..total.bytes / 2).contains(&first.unwrap()));
        assert_eq!(meter.read(), total);
        assert_eq!(
            scan.extent([Ok(Input::Stream("pipe".into(), Box::new(point.as_bytes())))]),
            None
        );
    }
}
