//! Writing in place replaces the document's own file, and no other.

use std::fs::{self, File};

use slha::{ErrorKind, Reader, Slha};

const CARD: &str = "BLOCK MASS\n 25 124\n";

fn events(run: u32) -> String {
    format!(
        "<LesHouchesEvents>\n<header>\n<slha>\n{CARD}</slha>\n</header>\n<event>\n{run}\n</event>\n"
    )
}

#[test]
fn only_a_whole_read_by_path_is_written_in_place() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("scan");
    fs::write(&path, CARD).unwrap();
    let (reader, mut point) = (Reader::new().name(&path), Slha::read(&path).unwrap());
    reader.points(File::open(&path).unwrap()).read_next(&mut point).unwrap().unwrap();
    for mut point in
        [point, reader.parse(CARD).unwrap(), reader.read_from(CARD.as_bytes()).unwrap()]
    {
        point.mass_mut().set_mh0(1.0);
        assert_eq!(point.write_in_place().unwrap_err().kind(), ErrorKind::CannotWrite);
    }
    assert_eq!(fs::read_to_string(path).unwrap(), CARD);
}

#[test]
fn a_file_that_another_has_changed_is_not_replaced() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("card");
    for (first, second) in [
        (CARD.to_owned(), CARD.replace('4', "5")),
        (events(1), events(22)),
        (events(1), events(1).replace('4', "5")),
    ] {
        fs::write(&path, first).unwrap();
        let point = Slha::read(&path).unwrap();
        fs::write(&path, &second).unwrap();
        assert!(point.write_in_place().unwrap_err().message().contains("has changed"));
        assert_eq!(
            point.write(folder.path().join("copy.lhe")).is_err(),
            point.is_from_event_file()
        );
        assert_eq!(fs::read_to_string(&path).unwrap(), second);
    }
}

#[test]
fn a_documents_own_writes_are_no_change() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("card");
    for text in [format!("\u{feff}{CARD}BLOCK HMIX Q= %Q%\n"), events(1)] {
        fs::write(&path, text).unwrap();
        let mut point = Slha::read(&path).unwrap();
        for mass in [125.0, 126.0, 127.0] {
            point.mass_mut().set_mh0(mass);
            point.write_in_place().unwrap();
            if !point.placeholders().is_empty() {
                point.set("%Q%", 91).unwrap();
                point.write(&path).unwrap();
            }
        }
        assert_eq!(Slha::read(&path).unwrap(), point);
    }
}

/// The one test here that may use a relative path, since the folder belongs to the process.
#[test]
fn a_change_of_folder_does_not_change_the_file() {
    let (folders, start) =
        ([(); 2].map(|()| tempfile::tempdir().unwrap()), std::env::current_dir().unwrap());
    for (folder, run) in folders.iter().zip([1, 2]) {
        fs::write(folder.path().join("run.lhe"), events(run)).unwrap();
    }
    std::env::set_current_dir(&folders[0]).unwrap();
    let mut point = Slha::read("run.lhe").unwrap();
    std::env::set_current_dir(&folders[1]).unwrap();
    point.set("MASS:25", "9").unwrap();
    let outcomes = [point.write("copy.lhe"), point.write_in_place()];
    std::env::set_current_dir(start).unwrap();

    let text = |folder: usize, name| fs::read_to_string(folders[folder].path().join(name)).unwrap();
    let edited = events(1).replace("124", "9");
    assert!(outcomes.iter().all(Result::is_ok), "{outcomes:?}");
    assert_eq!(
        [text(0, "run.lhe"), text(1, "copy.lhe"), text(1, "run.lhe")],
        [edited.clone(), edited, events(2)]
    );
}
