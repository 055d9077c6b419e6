import type { ReactiveControllerHost } from 'lit';

interface Receiver extends ReactiveControllerHost {
  readonly readonly: boolean;
  receive(files: readonly File[], updates: boolean): Promise<void>;
}

/** Cells copied from a spreadsheet come as lines of text with tabs; a copied file comes as itself. */
function pasted(data: DataTransfer | null): File[] {
  const text = data?.getData('text/plain') ?? '';
  // A spreadsheet adds a picture of the cells, so the text goes first.
  if (/^\s*\{/.test(text)) return [new File([text], 'Pasted text.json')];
  if (/[\t;,].*\r?\n.*\S/s.test(text)) return [new File([text], 'Pasted cells.tsv')];
  return [...(data?.files ?? [])];
}

/** Hands files that are dropped, and cells that are pasted, to the planner. */
export class DropTarget {
  /** Files are being dragged over. */
  active = false;
  private depth = 0;

  constructor(private readonly receiver: Receiver & HTMLElement) {
    this.listen(receiver);
  }

  /** Our own page adds all of itself as a further area. */
  listen(area: HTMLElement): void {
    const { receiver } = this;
    const takes = (event: DragEvent): boolean =>
      !receiver.readonly && Boolean(event.dataTransfer?.types.includes('Files'));
    const load = (event: Event, files: File[]): void => {
      if (event.defaultPrevented || !files.length) return;
      event.preventDefault();
      // The planner shows the fault.
      receiver.receive(files, true).catch(() => {});
    };
    area.addEventListener('dragenter', (event) => takes(event) && this.hover(this.depth + 1));
    area.addEventListener('dragleave', (event) => takes(event) && this.hover(this.depth - 1));
    area.addEventListener('dragover', (event) => {
      if (takes(event)) event.preventDefault();
    });
    area.addEventListener('drop', (event) => {
      this.hover(0);
      if (takes(event)) load(event, [...(event.dataTransfer?.files ?? [])]);
    });
    area.addEventListener('paste', (event) => {
      const [target] = event.composedPath();
      const typing = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
      if (!receiver.readonly && !typing) load(event, pasted(event.clipboardData));
    });
  }

  private hover(depth: number): void {
    this.depth = Math.max(0, depth);
    this.active = this.depth > 0;
    this.receiver.requestUpdate();
  }
}
