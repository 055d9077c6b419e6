/** An entry of `examples/index.json`. */
export interface Example {
  readonly file: string;
  readonly title: string;
  readonly summary: string;
  readonly jobs: number;

  readonly resources: number;
}

/** Gives a file of the examples' folder: the site fetches it, and the single file holds it. */
export type Shelf = (file: string) => Promise<Blob>;

export async function listExamples(shelf: Shelf): Promise<Example[]> {
  return JSON.parse(await (await shelf('index.json')).text());
}
