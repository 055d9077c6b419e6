//! `shopwright-bindgen MODULE FOLDER NAME [--keep-names]` writes `NAME.js`, `NAME.d.ts` and `NAME_bg.wasm`.

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [module, folder, name, flags @ ..] = arguments.as_slice() else {
        return Err("usage: shopwright-bindgen MODULE FOLDER NAME [--keep-names]".into());
    };
    Bindgen::new()
        .input_path(module)
        .out_name(name)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_producers_section(true)
        .remove_name_section(!flags.iter().any(|flag| flag == "--keep-names"))
        .generate(folder)?;
    Ok(())
}
