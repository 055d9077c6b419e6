//! Prints an invented factory, or rewrites the page's gallery.

use std::{env, fs, path::Path, process::ExitCode};

use shopwright::generate::{FACTORIES, Size, gallery};

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    if arguments == ["gallery"] {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("www/public/examples");
        for (file, text) in gallery() {
            fs::write(folder.join(file), text).expect("the gallery's folder is writable");
        }
        eprintln!("Now run: npx prettier --write www/public/examples");
    } else if let Some(text) = factory(&arguments) {
        println!("{text}");
    } else {
        let kinds = FACTORIES.map(|factory| factory.id).join(", ");
        eprintln!("Usage: cargo run --example factory -- KIND [SEED [WIDTH [WEEKS]]]");
        eprintln!("       cargo run --example factory -- gallery\nKinds: {kinds}");
        return ExitCode::from(2);
    }
    ExitCode::SUCCESS
}

fn factory(arguments: &[String]) -> Option<String> {
    let (kind, numbers) = arguments.split_first().filter(|(_, numbers)| numbers.len() <= 3)?;
    let number = |place: usize| numbers.get(place).map_or(Some(1), |text| text.parse::<usize>().ok());
    let factory = FACTORIES.iter().find(|factory| factory.id == kind)?;
    let problem = factory.generate(number(0)? as u64, Size { width: number(1)?, weeks: number(2)? });
    Some(shopwright::io::json::write(&problem))
}
