//! Turns workbook files into cells and back.

use wasm_bindgen::prelude::*;

use crate::io::workbook;

/// The cells of an XLSX, XLS or ODS file.
#[wasm_bindgen]
pub fn unpack(file: &[u8]) -> Vec<u8> {
    crate::heap::make_room(file.len().saturating_mul(40));
    workbook::unpack(file)
}

/// An XLSX file of these cells. What the format cannot hold is thrown as `{ issues }`.
#[wasm_bindgen]
pub fn pack(cells: &[u8]) -> Result<Vec<u8>, JsValue> {
    crate::heap::make_room(cells.len().saturating_mul(20));
    workbook::pack(cells).map_err(|message| {
        let error =
            crate::model::InputError::from(crate::model::Issue::new("not-writable", "workbook", message));
        serde_wasm_bindgen::to_value(&error).expect("plain data converts")
    })
}
