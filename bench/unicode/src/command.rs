//! The time that the command takes to generate each property from Debian's files.

use harness::{Cost, heading, with_command};

const FLAGS: &str =
    "--format csv --inline-comments # --keys char --hex-keys --key-ranges --standalone";

const PROPERTIES: [(&str, &str); 3] = [
    ("XID_Continue", "DerivedCoreProperties.txt --keep-rows 2=XID_Continue"),
    ("Script", "Scripts.txt --values expression --value-type Script"),
    (
        "General_Category",
        "UnicodeData.txt --skip-invalid --value-column 3 --values expression --value-type Category",
    ),
];

pub fn report() {
    let folder = with_command();
    heading(&["property"], &["seconds"]);
    for (property, arguments) in PROPERTIES {
        let line = format!("bin/fks /usr/share/unicode/{arguments} {FLAGS}");
        let costs = [(); 5].map(|()| folder.cost(&Vec::from_iter(line.split(' '))));
        println!("| {property} | {:.2} |", Cost::median(&costs).seconds);
    }
}
