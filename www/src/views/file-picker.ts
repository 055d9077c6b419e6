import { html, type TemplateResult } from 'lit';

/** It takes any type of file: benchmark files and ERP exports often have no extension, or an odd one. */
export function filePicker(load: (files: File[]) => void): TemplateResult {
  const picked = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const files = [...(input.files ?? [])];
    // So that picking the same file again, once it is mended, counts as a change.
    input.value = '';
    if (files.length) load(files);
  };
  return html`<input type="file" multiple hidden @change=${picked} />`;
}

/** The click handler of a button that stands just before a `filePicker`. */
export function chooseFiles(event: Event): void {
  ((event.currentTarget as HTMLElement).nextElementSibling as HTMLInputElement).click();
}
