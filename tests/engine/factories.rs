//! The generator's factories are valid at any size, and the gallery is what it generates.

use std::{fs, rc::Rc};

use serde_json::Value;
use shopwright::check::judge;
use shopwright::generate::{FACTORIES, Size, gallery};
use shopwright::io::json::read_problem;
use shopwright::model::Shop;

use crate::support::search;

#[test]
fn every_factory_gets_a_valid_plan_at_several_sizes() {
    for factory in &FACTORIES {
        for (seed, width, weeks) in [(2, 1, 1), (3, 3, 1), (4, 1, 5)] {
            let problem = factory.generate(seed, Size { width, weeks });
            assert_eq!(problem, factory.generate(seed, Size { width, weeks }));
            let shop =
                Rc::new(Shop::compile(&problem).unwrap_or_else(|error| panic!("{}: {error}", factory.id)));
            assert!(shop.ops.len() >= 30 * width * weeks);
            assert_eq!(judge(&shop, &search(&shop, 1, 20).0).violations, [], "{} {seed}", factory.id);
        }
    }
}

#[test]
fn the_gallery_is_fresh() {
    let parse = |text: &str| serde_json::from_str::<Value>(text).unwrap();
    for (file, text) in gallery() {
        let stored = fs::read_to_string(format!("www/public/examples/{file}")).unwrap();
        assert!(
            parse(&stored) == parse(&text),
            "{file} is stale: run `cargo run --example factory -- gallery`"
        );
    }
}

#[test]
fn search_improves_on_the_first_plan_of_every_example() {
    for (file, text) in gallery().into_iter().filter(|(file, _)| file != "index.json") {
        let shop = Rc::new(Shop::compile(&read_problem(&text).unwrap()).unwrap());
        let (first, later) = (search(&shop, 1, 0).1.best, search(&shop, 1, 2000).1.best);
        assert!(later.excess == 0.0 && later.beats(&first), "{file}: {first:?}, then {later:?}");
    }
}
